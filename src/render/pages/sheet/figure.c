#include "render/pages/sheet/figure.h"

#include "base/length-format.h"
#include "render/plan/draw-sheet.h"

#define DIMENSION_SIZE 8.5
/* The top and left margins hold the tags' overhang and a dimension line. */
#define DIMENSION_MARGIN (INLAY_TAG_OVERHANG + 11)
#define DIMENSION_GAP 4
#define TICK_REACH 3

InlayBox
inlay_sheet_figure_inner_room (InlayBox room)
{
  double margins = DIMENSION_MARGIN + INLAY_TAG_OVERHANG;

  return (InlayBox){ room.x + DIMENSION_MARGIN, room.y + DIMENSION_MARGIN, room.width - margins,
                     room.height - margins };
}

InlaySheetFigure *
inlay_sheet_figure_new (InlayPages *pages, const InlayPrintedSheet *printed, InlayRect viewport,
                        double scale)
{
  InlaySheetFigure *figure = g_new (InlaySheetFigure, 1);

  *figure =
      (InlaySheetFigure){ printed->job, printed->sheet, viewport, scale,
                          inlay_tags_place (inlay_pages_painter (pages), printed->job,
                                            printed->sheet, printed->steps, viewport, scale) };
  return figure;
}

void
inlay_sheet_figure_free (gpointer figure)
{
  inlay_tags_clear (&((InlaySheetFigure *) figure)->tags);
  g_free (figure);
}

/* Draws a stroke of a dimension line. Its ends are given `along` the line from its start, and
 * `across` it. */
static void
stroke_dimension (InlayPainter *painter, InlaySurfacePoint start, gboolean upright,
                  const double along[2], double across)
{
  InlayPen pen = { inlay_painter_style (painter)->faint_ink, 0.4 };

  if (upright)
    inlay_paint_line (painter, start.x - across, start.y - along[0], start.x + across,
                      start.y - along[1], pen);
  else
    inlay_paint_line (painter, start.x + along[0], start.y - across, start.x + along[1],
                      start.y + across, pen);
}

static void
draw_dimension (InlayPainter *painter, const char *text, InlaySurfacePoint start, double length,
                gboolean upright)
{
  InlayFont font = inlay_page_font (DIMENSION_SIZE, FALSE);
  double arm = (length - inlay_text_width (painter, text, font)) / 2 - DIMENSION_GAP;

  /* A sheet may be too slim for its dimension. The heading states its size anyway. */
  if (arm < 0)
    return;

  font.turned = upright;
  font.anchor_x = font.anchor_y = 0.5;
  inlay_paint_text (painter, text, start.x + (upright ? 0 : length / 2),
                    start.y - (upright ? length / 2 : 0), font);
  stroke_dimension (painter, start, upright, (double[]){ 0, arm }, 0);
  stroke_dimension (painter, start, upright, (double[]){ length - arm, length }, 0);
  stroke_dimension (painter, start, upright, (double[]){ 0, 0 }, TICK_REACH);
  stroke_dimension (painter, start, upright, (double[]){ length, length }, TICK_REACH);
}

/* Returns "2440 mm" for the whole sheet, and "600 – 1200 mm" for a part. */
static char *
describe_span (InlayLength from, InlayLength length, InlayLength whole, InlayUnit unit)
{
  g_autofree char *start = inlay_length_format (from, unit);
  g_autofree char *end = inlay_length_format_with_unit (from + length, unit);

  return length == whole ? g_steal_pointer (&end) : g_strdup_printf ("%s – %s", start, end);
}

static void
draw_dimensions (InlayPainter *painter, const InlaySheetFigure *figure, InlayBox box)
{
  InlayRect extent = inlay_sheet_extent (figure->job, figure->sheet), viewport = figure->viewport;
  g_autofree char *along =
      describe_span (viewport.x, viewport.length, extent.length, figure->job->unit);
  g_autofree char *across =
      describe_span (viewport.y, viewport.width, extent.width, figure->job->unit);
  double offset = (DIMENSION_MARGIN + INLAY_TAG_OVERHANG) / 2.0;

  draw_dimension (painter, along, (InlaySurfacePoint){ box.x, box.y - offset }, box.width, FALSE);
  draw_dimension (painter, across, (InlaySurfacePoint){ box.x - offset, box.y + box.height },
                  box.height, TRUE);
}

/* Draws the cuts through the waste too, where no piece's edge shows them. */
static void
draw_cuts (InlayPainter *painter, const InlaySheetFigure *figure, const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const GArray *cuts = figure->sheet->cuts;

  for (guint i = 0; cuts != NULL && i < cuts->len; i++)
    {
      InlayBox box =
          inlay_cut_box (figure->job, g_array_index (cuts, InlayCut, i), view, style->line_width);

      inlay_paint_box (painter, box, inlay_colour_mix (style->ink, style->paper, 0.45));
    }
}

static void
draw_sheet_figure (InlayPainter *painter, cairo_t *cr, InlayBox room, gconstpointer data)
{
  const InlaySheetFigure *figure = data;
  const InlayStyle *style = inlay_style_get (INLAY_THEME_PRINT);
  InlayBox inner = inlay_sheet_figure_inner_room (room);
  gboolean whole =
      figure->viewport.length == inlay_sheet_extent (figure->job, figure->sheet).length;
  double indent = whole ? (inner.width - figure->viewport.length * figure->scale) / 2 : 0;
  InlayView view = { inner.x + indent - figure->viewport.x * figure->scale,
                     inner.y + (figure->viewport.y + figure->viewport.width) * figure->scale,
                     figure->scale };
  InlayBox box = inlay_view_box (&view, figure->viewport);
  InlayBox clip = inlay_box_inset (box, -style->line_width);

  cairo_save (cr);
  cairo_rectangle (cr, clip.x, clip.y, clip.width, clip.height);
  cairo_clip (cr);
  inlay_painter_begin (painter, cr, style);
  inlay_painter_narrow (painter, box);
  inlay_tags_draw_sheet (painter, &figure->tags, figure->job, figure->sheet, &view);
  draw_cuts (painter, figure, &view);
  cairo_restore (cr);

  inlay_painter_begin (painter, cr, style);
  inlay_tags_draw (painter, &figure->tags, (InlaySurfacePoint){ box.x, box.y });
  draw_dimensions (painter, figure, box);
}

double
inlay_sheet_figure_height (const InlaySheetFigure *figure)
{
  return figure->viewport.width * figure->scale + DIMENSION_MARGIN + INLAY_TAG_OVERHANG;
}

void
inlay_sheet_figure_add_to_pages (InlaySheetFigure *figure, InlayPages *pages, GArray *crowded)
{
  if (crowded != NULL)
    g_array_append_vals (crowded, figure->tags.crowded->data, figure->tags.crowded->len);
  inlay_pages_add_block (pages, inlay_sheet_figure_height (figure), draw_sheet_figure,
                         inlay_pages_keep (pages, figure, inlay_sheet_figure_free));
}
