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
    .stock = RGB (0x312f2c), .stock_edge = RGB (0x77716a), .grain = RGBA (0xffffff, 0.07),
    .trim = RGB (0x4a4640), .offcut = RGB (0x423e37), .offcut_ink = RGB (0xcfc4ab),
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

/* These are the seven colours of Okabe and Ito's palette and four of Paul Tol's. Neighbours differ
 * in lightness or along the blue-yellow axis, which most colour-blind people can see. */
static const InlayColour piece_hues[] = {
  RGB (0x56b4e9), RGB (0xe69f00), RGB (0x009e73), RGB (0xf0e442), RGB (0x0072b2), RGB (0xd55e00),
  RGB (0x99ddff), RGB (0xaa4499), RGB (0xbbcc33), RGB (0x6655cc), RGB (0xee99aa),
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
  /* The hues fade this far into the paper, so that names on them keep a contrast of 4.5. */
  static const double fading[] = {
    [INLAY_THEME_LIGHT] = 0.45, [INLAY_THEME_DARK] = 0.58, [INLAY_THEME_PRINT] = 0.76
  };

  return inlay_colour_mix (piece_hues[row % G_N_ELEMENTS (piece_hues)], style->paper,
                           fading[style->theme]);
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
