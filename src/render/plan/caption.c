#include "render/plan/caption.h"
#include "base/isolate.h"

#define MAX_NAME_LINES 3
/* In ems: between a name and a size on one line, and the least that is left of a shortened name. */
#define GAP 0.6
#define SHORTEST_NAME 3

/* The box as the text meets it: `along` its lines and `across` them. */
typedef struct
{
  InlayPainter *painter;
  InlayCaption caption;
  InlaySurfacePoint centre;
  double along, across;
  InlayFont name_font, detail_font;
  double name_width, detail_width, line_height;
} Fitting;

static void
paint_line (const Fitting *fitting, const char *text, InlayFont font, double along, double across)
{
  inlay_paint_text (fitting->painter, text, fitting->centre.x + (font.turned ? across : along),
                    fitting->centre.y + (font.turned ? -along : across), font);
}

static gboolean
paint_stack (const Fitting *fitting, const char *const *name_lines, guint n_name_lines)
{
  guint n = n_name_lines + (fitting->caption.detail != NULL);
  double first = -(n - 1.0) / 2 * fitting->line_height;

  if (n * fitting->line_height > fitting->across || fitting->detail_width > fitting->along)
    return FALSE;

  for (guint i = 0; i < n; i++)
    paint_line (fitting, i < n_name_lines ? name_lines[i] : fitting->caption.detail,
                i < n_name_lines ? fitting->name_font : fitting->detail_font, 0,
                first + i * fitting->line_height);
  return TRUE;
}

static gboolean
try_stacked (const Fitting *fitting)
{
  return fitting->name_width <= fitting->along
         && paint_stack (fitting, &fitting->caption.name, fitting->caption.name != NULL);
}

static gboolean
try_side_by_side (const Fitting *fitting)
{
  double width = fitting->name_width + GAP * fitting->name_font.size + fitting->detail_width;

  if (fitting->caption.name == NULL || fitting->caption.detail == NULL || width > fitting->along
      || fitting->line_height > fitting->across)
    return FALSE;

  paint_line (fitting, fitting->caption.name, fitting->name_font, (fitting->name_width - width) / 2,
              0);
  paint_line (fitting, fitting->caption.detail, fitting->detail_font,
              (width - fitting->detail_width) / 2, 0);
  return TRUE;
}

/* Scripts that are written without spaces may break anywhere. */
static gboolean
breaks_a_word (const char *whole, char *const *lines)
{
  g_autofree char *plain = inlay_strip_isolates (whole);
  const char *name = plain;

  for (guint i = 0; lines[i] != NULL && lines[i + 1] != NULL; i++)
    {
      g_autofree char *plain_line = inlay_strip_isolates (lines[i]);
      const char *line = strstr (name, plain_line);

      if (line == NULL || *plain_line == '\0')
        continue;
      name = line + strlen (plain_line);

      gunichar before = g_utf8_get_char (g_utf8_prev_char (name)), after = g_utf8_get_char (name);
      if (g_unichar_isalnum (before) && g_unichar_isalnum (after) && !g_unichar_iswide (after))
        return TRUE;
    }
  return FALSE;
}

static gboolean
try_wrapped (const Fitting *fitting)
{
  if (fitting->name_width <= fitting->along || fitting->name_width > MAX_NAME_LINES * fitting->along
      || 2 * fitting->line_height > fitting->across)
    return FALSE;

  g_auto (GStrv) lines =
      inlay_text_wrap (fitting->painter, fitting->caption.name, fitting->name_font, fitting->along);
  guint n = g_strv_length (lines);

  return n <= MAX_NAME_LINES && !breaks_a_word (fitting->caption.name, lines)
         && paint_stack (fitting, (const char *const *) lines, n);
}

static gboolean
try_shortened (const Fitting *fitting)
{
  if (!fitting->caption.shortens || fitting->caption.name == NULL
      || fitting->along < SHORTEST_NAME * fitting->name_font.size)
    return FALSE;

  g_autofree char *name = inlay_text_shorten (fitting->painter, fitting->caption.name,
                                              fitting->name_font, fitting->along);

  return paint_stack (fitting, (const char *const *) &name, 1);
}

static Fitting
fitting_for (InlayPainter *painter, InlayCaption caption, InlayBox box, double size,
             gboolean turned)
{
  Fitting fitting = {
    .painter = painter,
    .caption = caption,
    .centre = { box.x + box.width / 2, box.y + box.height / 2 },
    .along = turned ? box.height : box.width,
    .across = turned ? box.width : box.height,
    .name_font = { size, caption.colour, TRUE, turned, 0.5, 0.5 },
    .detail_font = { size, caption.colour, FALSE, turned, 0.5, 0.5 },
  };

  fitting.line_height = inlay_font_height (fitting.name_font);
  if (caption.name != NULL)
    fitting.name_width = inlay_text_width (painter, caption.name, fitting.name_font);
  if (caption.detail != NULL)
    fitting.detail_width = inlay_text_width (painter, caption.detail, fitting.detail_font);
  return fitting;
}

gboolean
inlay_caption_may_fit (const InlayPainter *painter, InlayBox box)
{
  InlayFont least = { .size = inlay_painter_style (painter)->least_text_size };

  return MAX (box.width, box.height) >= inlay_font_height (least)
         && MIN (box.width, box.height) >= least.size / 2;
}

gboolean
inlay_paint_caption (InlayPainter *painter, InlayCaption caption, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  /* Few sizes, so that Cairo's cache of glyphs serves every piece. */
  const double sizes[] = { style->text_size, (style->text_size + style->least_text_size) / 2,
                           style->least_text_size };
  gboolean tall = box.height > box.width;

  for (gboolean turned = FALSE; turned <= tall; turned++)
    for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
      {
        Fitting fitting = fitting_for (painter, caption, box, sizes[i], turned);

        if (try_stacked (&fitting) || try_side_by_side (&fitting) || try_wrapped (&fitting))
          return TRUE;
      }

  Fitting last = fitting_for (painter, caption, box, style->least_text_size, tall);
  return try_shortened (&last);
}
