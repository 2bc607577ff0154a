#include "render/style.h"

#define RGBA(hex, alpha)                                                                           \
  {                                                                                                \
    (((hex) >> 16) & 255) / 255.0, (((hex) >> 8) & 255) / 255.0, ((hex) &255) / 255.0, (alpha)     \
  }
#define RGB(hex) RGBA (hex, 1)

static const InlayStyle styles[] = {
  [INLAY_THEME_LIGHT] = {
    .theme = INLAY_THEME_LIGHT,
    .paper = RGB (0xffffff), .ink = RGB (0x24262b), .faint_ink = RGB (0x62666e),
    .rule = RGB (0xe2e3e6), .accent = RGB (0x1c71d8), .danger = RGB (0xc01c28),
    .stock = RGB (0xe6e1d8), .stock_edge = RGB (0x9d9484), .grain = RGBA (0x4a3410, 0.09),
    .trim = RGB (0xc9c1b2), .offcut = RGB (0xf8f4ea), .offcut_ink = RGB (0x73674e),
    .piece_ink = RGB (0x1b1d21), .band = RGB (0x3b2f2a),
    .text_size = 13, .min_text_size = 10, .line_width = 1,
  },
  [INLAY_THEME_DARK] = {
    .theme = INLAY_THEME_DARK,
    .paper = RGB (0x1e1e1e), .ink = RGB (0xf2f2f2), .faint_ink = RGB (0xa9abb0),
    .rule = RGB (0x3a3b3e), .accent = RGB (0x78aeed), .danger = RGB (0xff7b63),
    .stock = RGB (0x2d2e32), .stock_edge = RGB (0x74767d), .grain = RGBA (0xffffff, 0.07),
    .trim = RGB (0x46484e), .offcut = RGB (0x3c3e44), .offcut_ink = RGB (0xc8cad0),
    .piece_ink = RGB (0xffffff), .band = RGB (0xf6e7c8),
    .text_size = 13, .min_text_size = 10, .line_width = 1,
  },
  [INLAY_THEME_PRINT] = {
    .theme = INLAY_THEME_PRINT,
    .paper = RGB (0xffffff), .ink = RGB (0x000000), .faint_ink = RGB (0x505050),
    .rule = RGB (0xc4c4c4), .accent = RGB (0x1a5fb4), .danger = RGB (0xa51d2d),
    .stock = RGB (0xffffff), .stock_edge = RGB (0x000000), .grain = RGB (0xa8a8a8),
    .trim = RGB (0xb8b8b8), .offcut = RGB (0xffffff), .offcut_ink = RGB (0x404040),
    .piece_ink = RGB (0x000000), .band = RGB (0x000000),
    /* The least size is just above 7 points, which can still be read on a dusty page. */
    .text_size = 10.5, .min_text_size = 7.25, .line_width = 0.5,
  },
};

#define N_PIECE_COLOURS 24
/* On paper the light colours fade this far, which saves ink and keeps small text legible. */
#define PRINT_FADING 0.4

/* Any two rows may lie side by side, so each colour is as far as it can be from all those before it
 * and from the stock, measured in the Oklab space. Consecutive colours also differ in lightness or
 * along the blue-yellow axis, which most colour-blind people can see. Names on them keep a contrast
 * of 4.5. */
static const InlayColour light_piece_colours[N_PIECE_COLOURS] = {
  RGB (0x95c7f2), RGB (0xe68e66), RGB (0xce8dd1), RGB (0x7eba71), RGB (0x72e7c2), RGB (0xfcc270),
  RGB (0xf4b6ed), RGB (0x1dbec5), RGB (0xd2f399), RGB (0x92a1f3), RGB (0xb8c89e), RGB (0x8ef9ff),
  RGB (0xf0ada7), RGB (0xc998a2), RGB (0x49d7e6), RGB (0x86adca), RGB (0xe1a956), RGB (0x56cda8),
  RGB (0xcbd779), RGB (0xf093b8), RGB (0xc5b4fb), RGB (0x99fec9), RGB (0x84b49e), RGB (0xa0dbda),
};

/* These are chosen in the same way. They have no yellow or orange, which turn muddy when dark. */
static const InlayColour dark_piece_colours[N_PIECE_COLOURS] = {
  RGB (0x246cad), RGB (0xb64466), RGB (0x478416), RGB (0x6e2e87), RGB (0x850e2c), RGB (0x1e3f97),
  RGB (0x246e62), RGB (0x964609), RGB (0x885aa8), RGB (0x195705), RGB (0x77465e), RGB (0x4b3f6c),
  RGB (0x5b4fb0), RGB (0x025066), RGB (0x95367b), RGB (0x935f78), RGB (0x7b165a), RGB (0x387c90),
  RGB (0x5a7d52), RGB (0x585b8a), RGB (0xb8492e), RGB (0x0b5441), RGB (0xa4323b), RGB (0x6a353a),
};

static const InlayColour curve_hues[] = {
  RGB (0x0072b2), RGB (0xd55e00), RGB (0x009e73), RGB (0xaa4499),
  RGB (0xe69f00), RGB (0x56b4e9), RGB (0x332288), RGB (0x999933),
};

const InlayStyle *
inlay_style_get (InlayTheme theme)
{
  g_return_val_if_fail (theme < G_N_ELEMENTS (styles), &styles[0]);

  return &styles[theme];
}

InlayColour
inlay_style_piece_colour (const InlayStyle *style, guint row)
{
  guint index = row % N_PIECE_COLOURS;

  switch (style->theme)
    {
    case INLAY_THEME_LIGHT:
      return light_piece_colours[index];
    case INLAY_THEME_DARK:
      return dark_piece_colours[index];
    case INLAY_THEME_PRINT:
      return inlay_colour_mix (light_piece_colours[index], style->paper, PRINT_FADING);
    }
  g_assert_not_reached ();
}

InlayColour
inlay_style_curve_colour (const InlayStyle *style, guint index)
{
  return inlay_colour_mix (curve_hues[index % G_N_ELEMENTS (curve_hues)], style->ink,
                           style->theme == INLAY_THEME_DARK ? 0.3 : 0);
}

InlayColour
inlay_colour_mix (InlayColour from, InlayColour to, double share)
{
  return (InlayColour){ from.red + (to.red - from.red) * share,
                        from.green + (to.green - from.green) * share,
                        from.blue + (to.blue - from.blue) * share,
                        from.alpha + (to.alpha - from.alpha) * share };
}

InlayColour
inlay_colour_fade (InlayColour colour, double opacity)
{
  colour.alpha *= opacity;
  return colour;
}
