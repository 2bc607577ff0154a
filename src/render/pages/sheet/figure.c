#include "render/pages/sheet/figure.h"

#include "base/length-format.h"
#include "render/plan/draw-sheet.h"

#define MEASURE_SIZE 8.5
/* Above and to the left: the tags' overhang and a line of measures. */
#define MEASURE_MARGIN (INLAY_TAG_OVERHANG + 11)
#define MEASURE_GAP 4
#define TICK_REACH 3

InlayBox
inlay_plate_inner_room (InlayBox room)
{
  double margins = MEASURE_MARGIN + INLAY_TAG_OVERHANG;

  return (InlayBox){ room.x + MEASURE_MARGIN, room.y + MEASURE_MARGIN, room.width - margins,
                     room.height - margins };
}

InlayPlate *
inlay_plate_new (InlayPages *pages, const InlayPrintedSheet *printed, InlayRect window,
                 double scale)
{
  InlayPlate *plate = g_new (InlayPlate, 1);

  *plate = (InlayPlate){ printed->job, printed->sheet, window, scale,
                         inlay_tags_place (inlay_pages_painter (pages), printed->job,
                                           printed->sheet, printed->steps, window, scale) };
  return plate;
}

void
inlay_plate_free (gpointer plate)
{
  inlay_tags_clear (&((InlayPlate *) plate)->tags);
  g_free (plate);
}

/* A measure's line in its own terms: `along` it from its start, and `across` it. */
static void
stroke_measure (InlayPainter *painter, InlaySurfacePoint start, gboolean upright,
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
draw_measure (InlayPainter *painter, const char *text, InlaySurfacePoint start, double length,
              gboolean upright)
{
  InlayFont font = inlay_page_font (MEASURE_SIZE, FALSE);
  double arm = (length - inlay_text_width (painter, text, font)) / 2 - MEASURE_GAP;

  /* The heading tells the size of a sheet that is too slim for its measure. */
  if (arm < 0)
    return;

  font.turned = upright;
  font.anchor_x = font.anchor_y = 0.5;
  inlay_paint_text (painter, text, start.x + (upright ? 0 : length / 2),
                    start.y - (upright ? length / 2 : 0), font);
  stroke_measure (painter, start, upright, (double[]){ 0, arm }, 0);
  stroke_measure (painter, start, upright, (double[]){ length - arm, length }, 0);
  stroke_measure (painter, start, upright, (double[]){ 0, 0 }, TICK_REACH);
  stroke_measure (painter, start, upright, (double[]){ length, length }, TICK_REACH);
}

/* "2440 mm" for the whole, and "600 – 1200 mm" for a part. */
static char *
describe_span (InlayLength from, InlayLength length, InlayLength whole, InlayUnit unit)
{
  g_autofree char *start = inlay_length_format (from, unit);
  g_autofree char *end = inlay_length_format_with_unit (from + length, unit);

  return length == whole ? g_steal_pointer (&end) : g_strdup_printf ("%s – %s", start, end);
}

static void
draw_measures (InlayPainter *painter, const InlayPlate *plate, InlayBox box)
{
  InlayRect extent = inlay_sheet_extent (plate->job, plate->sheet), window = plate->window;
  g_autofree char *along = describe_span (window.x, window.length, extent.length, plate->job->unit);
  g_autofree char *across = describe_span (window.y, window.width, extent.width, plate->job->unit);
  double offset = (MEASURE_MARGIN + INLAY_TAG_OVERHANG) / 2.0;

  draw_measure (painter, along, (InlaySurfacePoint){ box.x, box.y - offset }, box.width, FALSE);
  draw_measure (painter, across, (InlaySurfacePoint){ box.x - offset, box.y + box.height },
                box.height, TRUE);
}

/* Through the waste too, where no piece's edge shows them. */
static void
draw_cuts (InlayPainter *painter, const InlayPlate *plate, const InlayView *view)
{
  const InlayStyle *style = inlay_painter_style (painter);
  const GArray *cuts = plate->sheet->cuts;

  for (guint i = 0; cuts != NULL && i < cuts->len; i++)
    {
      InlayBox box =
          inlay_cut_box (plate->job, g_array_index (cuts, InlayCut, i), view, style->line_width);

      inlay_paint_box (painter, box, inlay_colour_mix (style->ink, style->paper, 0.45));
    }
}

static void
draw_plate (InlayPainter *painter, cairo_t *cr, InlayBox room, gconstpointer data)
{
  const InlayPlate *plate = data;
  const InlayStyle *style = inlay_style_get (INLAY_THEME_PRINT);
  InlayBox inner = inlay_plate_inner_room (room);
  gboolean whole = plate->window.length == inlay_sheet_extent (plate->job, plate->sheet).length;
  double indent = whole ? (inner.width - plate->window.length * plate->scale) / 2 : 0;
  InlayView view = { inner.x + indent - plate->window.x * plate->scale,
                     inner.y + (plate->window.y + plate->window.width) * plate->scale,
                     plate->scale };
  InlayBox box = inlay_view_box (&view, plate->window);
  InlayBox clip = inlay_box_inset (box, -style->line_width);

  cairo_save (cr);
  cairo_rectangle (cr, clip.x, clip.y, clip.width, clip.height);
  cairo_clip (cr);
  inlay_painter_begin (painter, cr, style);
  inlay_painter_narrow (painter, box);
  inlay_tags_draw_ground (painter, &plate->tags, plate->job, plate->sheet, &view);
  draw_cuts (painter, plate, &view);
  cairo_restore (cr);

  inlay_painter_begin (painter, cr, style);
  inlay_tags_draw (painter, &plate->tags, (InlaySurfacePoint){ box.x, box.y });
  draw_measures (painter, plate, box);
}

double
inlay_plate_height (const InlayPlate *plate)
{
  return plate->window.width * plate->scale + MEASURE_MARGIN + INLAY_TAG_OVERHANG;
}

void
inlay_plate_flow (InlayPlate *plate, InlayPages *pages, GArray *crowded)
{
  if (crowded != NULL)
    g_array_append_vals (crowded, plate->tags.crowded->data, plate->tags.crowded->len);
  inlay_pages_add_block (pages, inlay_plate_height (plate), draw_plate,
                         inlay_pages_keep (pages, plate, inlay_plate_free));
}
