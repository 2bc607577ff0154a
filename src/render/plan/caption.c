#include "render/plan/caption.h"
#include "base/isolate.h"

#define MAX_NAME_LINES 3
/* A name and a size on one line are this many ems apart. */
#define GAP 0.6

/* The room is measured `along` the lines of text and `across` them, so that turned text needs no
 * code of its own. */
typedef struct
{
  InlayPainter *painter;
  InlayCaption caption;
  InlaySurfacePoint centre;
  double along, across;
  InlayFont name_font, detail_font;
  double name_width, detail_width, line_height;
} CaptionLayout;

static void
paint_line (const CaptionLayout *layout, const char *text, InlayFont font, double along,
            double across)
{
  inlay_paint_text (layout->painter, text, layout->centre.x + (font.turned ? across : along),
                    layout->centre.y + (font.turned ? -along : across), font);
}

static gboolean
paint_stack (const CaptionLayout *layout, const char *const *name_lines, guint n_name_lines)
{
  guint n = n_name_lines + (layout->caption.detail != NULL);
  double first = -(n - 1.0) / 2 * layout->line_height;

  if (n * layout->line_height > layout->across || layout->detail_width > layout->along)
    return FALSE;

  for (guint i = 0; i < n; i++)
    paint_line (layout, i < n_name_lines ? name_lines[i] : layout->caption.detail,
                i < n_name_lines ? layout->name_font : layout->detail_font, 0,
                first + i * layout->line_height);
  return TRUE;
}

static gboolean
try_stacked (const CaptionLayout *layout)
{
  return layout->name_width <= layout->along
         && paint_stack (layout, &layout->caption.name, layout->caption.name != NULL);
}

static gboolean
try_side_by_side (const CaptionLayout *layout)
{
  double width = layout->name_width + GAP * layout->name_font.size + layout->detail_width;

  if (layout->caption.name == NULL || layout->caption.detail == NULL || width > layout->along
      || layout->line_height > layout->across)
    return FALSE;

  paint_line (layout, layout->caption.name, layout->name_font, (layout->name_width - width) / 2, 0);
  paint_line (layout, layout->caption.detail, layout->detail_font,
              (width - layout->detail_width) / 2, 0);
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
try_wrapped (const CaptionLayout *layout)
{
  if (layout->name_width <= layout->along || layout->name_width > MAX_NAME_LINES * layout->along
      || 2 * layout->line_height > layout->across)
    return FALSE;

  g_auto (GStrv) lines =
      inlay_text_wrap (layout->painter, layout->caption.name, layout->name_font, layout->along);
  guint n = g_strv_length (lines);

  return n <= MAX_NAME_LINES && !breaks_a_word (layout->caption.name, lines)
         && paint_stack (layout, (const char *const *) lines, n);
}

static CaptionLayout
new_layout (InlayPainter *painter, InlayCaption caption, InlayBox box, double size, gboolean turned)
{
  CaptionLayout layout = {
    .painter = painter,
    .caption = caption,
    .centre = { box.x + box.width / 2, box.y + box.height / 2 },
    .along = turned ? box.height : box.width,
    .across = turned ? box.width : box.height,
    .name_font = { size, caption.colour, TRUE, turned, 0.5, 0.5 },
    .detail_font = { size, caption.colour, FALSE, turned, 0.5, 0.5 },
  };

  layout.line_height = inlay_font_height (layout.name_font);
  if (caption.name != NULL)
    layout.name_width = inlay_text_width (painter, caption.name, layout.name_font);
  if (caption.detail != NULL)
    layout.detail_width = inlay_text_width (painter, caption.detail, layout.detail_font);
  return layout;
}

gboolean
inlay_caption_may_fit (const InlayPainter *painter, InlayBox box)
{
  InlayFont least = { .size = inlay_painter_style (painter)->min_text_size };

  return MAX (box.width, box.height) >= inlay_font_height (least)
         && MIN (box.width, box.height) >= least.size / 2;
}

gboolean
inlay_paint_caption (InlayPainter *painter, InlayCaption caption, InlayBox box)
{
  const InlayStyle *style = inlay_painter_style (painter);
  /* Few sizes, so that Cairo's cache of glyphs serves every piece. */
  const double sizes[] = { style->text_size, (style->text_size + style->min_text_size) / 2,
                           style->min_text_size };
  gboolean tall = box.height > box.width;

  for (gboolean turned = FALSE; turned <= tall; turned++)
    for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
      {
        CaptionLayout layout = new_layout (painter, caption, box, sizes[i], turned);

        if (try_stacked (&layout) || try_side_by_side (&layout) || try_wrapped (&layout))
          return TRUE;
      }
  return FALSE;
}
