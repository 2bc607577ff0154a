/* Lays out, measures, shortens and wraps text. */

#include "base/text.h"
#include "base/isolate.h"
#include "render/painter/painter-private.h"

/* No screen or page shows this many texts at once. The cache is emptied when it is full. */
#define MAX_TEXTS 4096
/* Fitting a crowded sheet measures each of its texts many times, and a width is cheap to keep. */
#define MAX_WIDTHS 200000
/* No page has room for this many characters in one place. The limit bounds the cost of a huge
 * name. */
#define MAX_TEXT_LENGTH 600
/* These are in ems. They are fixed, so that a line keeps its place whichever fonts it needs. */
#define LINE_HEIGHT 1.25
#define BASELINE 0.97

#define UNITS_PER_EM (INLAY_LAYOUT_SIZE * PANGO_SCALE)
#define ELLIPSIS "…"

static void
free_text (gpointer data)
{
  InlayText *text = data;

  g_object_unref (text->layout);
  g_free (text->edges);
  g_free (text);
}

static void
set_up_pango (InlayPainter *painter)
{
  cairo_font_options_t *options = cairo_font_options_create ();
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();

  painter->pango = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (painter->pango, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (painter->pango, FALSE);

  pango_font_description_set_family_static (font, INLAY_FONT_FAMILIES);
  pango_font_description_set_absolute_size (font, UNITS_PER_EM);
  pango_context_set_font_description (painter->pango, font);

  for (guint i = 0; i < G_N_ELEMENTS (painter->texts); i++)
    {
      painter->texts[i] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_text);
      painter->widths[i] = g_hash_table_new (g_str_hash, g_str_equal);
    }
  painter->measured = g_string_chunk_new (4096);
}

static InlayText *
new_text (InlayPainter *painter, const char *string, gboolean bold)
{
  InlayText *text = g_new0 (InlayText, 1);
  g_autofree char *line = inlay_text_on_one_line (string);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  PangoRectangle extents;

  if (g_utf8_strlen (line, -1) > MAX_TEXT_LENGTH)
    *g_utf8_offset_to_pointer (line, MAX_TEXT_LENGTH) = '\0';

  /* Some PDF readers cannot find a word that has a ligature in it, and kerned narrow figures make
   * "11 1/4" look like "111/4". */
  pango_attr_list_insert (attributes,
                          pango_attr_font_features_new ("liga=0, clig=0, kern=0, tnum=1"));
  if (bold)
    pango_attr_list_insert (attributes, pango_attr_weight_new (PANGO_WEIGHT_BOLD));

  text->layout = pango_layout_new (painter->pango);
  pango_layout_set_attributes (text->layout, attributes);
  pango_layout_set_text (text->layout, line, -1);
  pango_layout_get_extents (text->layout, NULL, &extents);
  text->width = extents.width / UNITS_PER_EM;
  return text;
}

/* Returns the cached layout, which stays valid until the next call. Pango must be set up. */
static InlayText *
lay_out (InlayPainter *painter, const char *text, gboolean bold)
{
  GHashTable *texts = painter->texts[bold != FALSE];
  InlayText *known = g_hash_table_lookup (texts, text);

  if (known == NULL)
    {
      if (g_hash_table_size (texts) >= MAX_TEXTS)
        g_hash_table_remove_all (texts);
      known = new_text (painter, text, bold);
      g_hash_table_insert (texts, g_strdup (text), known);
    }
  return known;
}

/* Returns the edges of the characters in reading order, which is not always left to right. */
static const double *
character_edges (InlayText *text)
{
  if (text->edges != NULL)
    return text->edges;

  const char *string = pango_layout_get_text (text->layout);
  int n = pango_layout_get_character_count (text->layout);
  g_autofree int *widths = g_new0 (int, n + 1);

  for (GSList *run = pango_layout_get_line_readonly (text->layout, 0)->runs; run; run = run->next)
    {
      PangoGlyphItem *glyphs = run->data;

      pango_glyph_item_get_logical_widths (glyphs, string,
                                           widths + g_utf8_strlen (string, glyphs->item->offset));
    }

  text->edges = g_new0 (double, n + 1);
  for (int i = 0; i < n; i++)
    text->edges[i + 1] = text->edges[i] + widths[i] / UNITS_PER_EM;
  return text->edges;
}

static void
forget_widths (InlayPainter *painter)
{
  for (guint i = 0; i < G_N_ELEMENTS (painter->widths); i++)
    g_hash_table_remove_all (painter->widths[i]);
  g_string_chunk_clear (painter->measured);
}

double
inlay_text_width (InlayPainter *painter, const char *text, InlayFont font)
{
  if (painter->pango == NULL)
    set_up_pango (painter);

  GHashTable *widths = painter->widths[font.bold != FALSE];
  gpointer units;

  if (!g_hash_table_lookup_extended (widths, text, NULL, &units))
    {
      if (g_hash_table_size (widths) >= MAX_WIDTHS)
        forget_widths (painter);
      units = GINT_TO_POINTER ((int) (lay_out (painter, text, font.bold)->width * UNITS_PER_EM));
      g_hash_table_insert (widths, g_string_chunk_insert (painter->measured, text), units);
    }
  return GPOINTER_TO_INT (units) / UNITS_PER_EM * font.size;
}

gboolean
inlay_text_lacks_font (InlayPainter *painter, const char *text)
{
  if (painter->pango == NULL)
    set_up_pango (painter);
  return pango_layout_get_unknown_glyphs_count (lay_out (painter, text, FALSE)->layout) > 0;
}

double
inlay_font_height (InlayFont font)
{
  return LINE_HEIGHT * font.size;
}

void
inlay_paint_text (InlayPainter *painter, const char *text, double x, double y, InlayFont font)
{
  double width = inlay_text_width (painter, text, font), height = inlay_font_height (font);
  double before = font.anchor_x * width, above = font.anchor_y * height;
  double drop = BASELINE * font.size - above;
  InlayBox box = font.turned ? (InlayBox){ x - above, y + before - width, height, width }
                             : (InlayBox){ x - before, y - above, width, height };

  if (width <= 0 || !inlay_box_overlaps (box, painter->visible))
    return;

  if (painter->funcs->text != NULL)
    painter->funcs->text (painter, lay_out (painter, text, font.bold),
                          font.turned ? (InlaySurfacePoint){ x + drop, y }
                                      : (InlaySurfacePoint){ x, y + drop },
                          font.turned ? 90 : 0, font);
  if (painter->text_boxes != NULL)
    g_array_append_val (painter->text_boxes, box);
}

void
inlay_paint_text_on_baseline (InlayPainter *painter, const char *text, InlaySurfacePoint at,
                              double degrees, InlayFont font)
{
  if (painter->funcs->text != NULL && inlay_text_width (painter, text, font) > 0)
    painter->funcs->text (painter, lay_out (painter, text, font.bold), at, degrees, font);
}

/* Returns the end of the line that starts at character `start` and may be `room` ems wide. A line
 * takes at least one character. */
static int
end_of_line (InlayText *text, int start, double room, gboolean between_words)
{
  const double *edges = character_edges (text);
  int n_attrs;
  const PangoLogAttr *attrs = pango_layout_get_log_attrs_readonly (text->layout, &n_attrs);
  int word_end = start, character_end = start;

  for (int i = start + 1; i < n_attrs; i++)
    {
      if (!attrs[i].is_cursor_position)
        continue;
      if (edges[i] - edges[start] > room && !attrs[i - 1].is_white && character_end > start)
        break;
      character_end = i;
      if (attrs[i].is_line_break || i == n_attrs - 1)
        word_end = i;
    }
  return between_words && word_end > start ? word_end : MAX (character_end, start + 1);
}

static char *
part_of (const InlayText *text, int start, int end)
{
  return inlay_isolated_substring (pango_layout_get_text (text->layout), start, end);
}

char *
inlay_text_shorten (InlayPainter *painter, const char *text, InlayFont font, double width)
{
  if (inlay_text_width (painter, text, font) <= MAX (width, 0))
    return g_strdup (text);

  double room = (width - inlay_text_width (painter, ELLIPSIS, font)) / font.size;
  InlayText *laid = lay_out (painter, text, font.bold);
  int end = end_of_line (laid, 0, room, FALSE);
  g_autofree char *start = part_of (laid, 0, character_edges (laid)[1] > room ? 0 : end);

  return inlay_isolated_append (start, ELLIPSIS);
}

GStrv
inlay_text_wrap (InlayPainter *painter, const char *text, InlayFont font, double width)
{
  if (inlay_text_width (painter, text, font) <= width)
    return g_strdupv ((char *[]){ (char *) text, NULL });

  InlayText *laid = lay_out (painter, text, font.bold);
  int n = pango_layout_get_character_count (laid->layout);
  GPtrArray *lines = g_ptr_array_new ();

  for (int start = 0, end; start < n; start = end)
    {
      end = end_of_line (laid, start, width / font.size, TRUE);
      g_ptr_array_add (lines, part_of (laid, start, end));
    }
  g_ptr_array_add (lines, NULL);
  return (GStrv) g_ptr_array_free (lines, FALSE);
}
