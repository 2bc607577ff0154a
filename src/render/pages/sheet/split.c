#include "render/pages/sheet/split.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/extent.h"

#define TITLE_SIZE 10
/* A roll is scaled so that a typical piece's shorter side is this many points, enough for a
 * name. */
#define TYPICAL_SIDE 42
/* More pages than these limits allow would not help. The tables and the SVG still show every
 * piece. */
#define MAX_STRIPS 200
#define MAX_DETAILS 40
#define MAX_ZOOM 8
/* Zooming stops when only one crowded point in this many is left, which is not worth more pages. */
#define TOLERATED_RATIO 50

/* Rounds down to two significant digits in the job's unit, so that parts have round dimensions. */
static InlayLength
round_down (double length, InlayUnit unit)
{
  double size = inlay_unit_size (unit);
  InlayLength step = MAX (llround (size * pow (10, floor (log10 (length / size)) - 1)), 1);

  return MAX ((InlayLength) length / step, 1) * step;
}

/* Returns the size of the equal parts that cover `whole`, if each may be `room` long. */
static InlayLength
part_size (InlayLength whole, double room, InlayUnit unit)
{
  if (whole <= room * (1 + 1e-9))
    return whole;

  InlayLength most = round_down (room, unit);
  double even = whole / ceil ((double) whole / most);

  return MIN (round_down (1.1 * even, unit), most);
}

static InlayRect
part_at (InlayRect extent, InlayRect part, InlayCorner point)
{
  part.x = MIN (point.x, extent.length - 1) / part.length * part.length;
  part.y = MIN (point.y, extent.width - 1) / part.width * part.width;
  part.length = MIN (part.length, extent.length - part.x);
  part.width = MIN (part.width, extent.width - part.y);
  return part;
}

static int
compare_viewports (gconstpointer first, gconstpointer second)
{
  const InlayRect *a = first, *b = second;

  return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

/* Returns the parts that hold the crowded points, or NULL if they are too many. */
static GArray *
find_viewports (InlayRect extent, InlayRect part, const GArray *crowded)
{
  g_autoptr (GArray) viewports = g_array_new (FALSE, FALSE, sizeof (InlayRect));

  for (guint i = 0; i < crowded->len && viewports->len <= MAX_DETAILS; i++)
    {
      InlayRect viewport = part_at (extent, part, g_array_index (crowded, InlayCorner, i));

      if (g_array_binary_search (viewports, &viewport, compare_viewports, NULL))
        continue;
      g_array_append_val (viewports, viewport);
      g_array_sort (viewports, compare_viewports);
    }
  return viewports->len <= MAX_DETAILS ? g_steal_pointer (&viewports) : NULL;
}

static void
draw_detail_title (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer title)
{
  inlay_paint_text (painter, title, box.x, box.y - 5, inlay_page_font (TITLE_SIZE, FALSE));
}

/* Returns the rectangle from the origin to the farthest piece or crowded point, as bare stock needs
 * no enlarging. */
static InlayRect
find_used_part (const InlayPrintedSheet *printed, const GArray *crowded)
{
  InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet), used = { 0 };

  for (guint i = 0; i < printed->sheet->placements->len; i++)
    {
      InlayRect rect =
          inlay_placement_rect (printed->job, inlay_sheet_placement (printed->sheet, i));

      used.length = MAX (used.length, rect.x + rect.length);
      used.width = MAX (used.width, rect.y + rect.width);
    }
  for (guint i = 0; i < crowded->len; i++)
    {
      used.length = MAX (used.length, g_array_index (crowded, InlayCorner, i).x);
      used.width = MAX (used.width, g_array_index (crowded, InlayCorner, i).y);
    }
  used.length = MIN (round_down (1.1 * used.length, printed->job->unit), extent.length);
  used.width = MIN (round_down (1.1 * used.width, printed->job->unit), extent.width);
  return used;
}

void
inlay_add_details (InlayPages *pages, const InlayPrintedSheet *printed, const GArray *crowded,
                   double overview_scale)
{
  InlayRect extent = find_used_part (printed, crowded);
  InlayBox room = inlay_sheet_figure_inner_room (inlay_pages_whole_room (pages));
  g_autoptr (GPtrArray) best = g_ptr_array_new ();
  guint fewest = crowded->len;

  room.height -= INLAY_BLOCK_GAP;
  for (guint zoom = 2; zoom <= MAX_ZOOM && fewest > crowded->len / TOLERATED_RATIO; zoom++)
    {
      double scale = 0.9 * zoom * overview_scale;
      InlayRect part = { 0, 0, part_size (extent.length, room.width / scale, printed->job->unit),
                         part_size (extent.width, room.height / scale, printed->job->unit) };
      g_autoptr (GArray) viewports = find_viewports (extent, part, crowded);
      g_autoptr (GPtrArray) figures = g_ptr_array_new_with_free_func (inlay_sheet_figure_free);
      guint n_crowded = 0;

      if (viewports == NULL)
        break;
      scale = MIN (room.width / part.length, room.height / part.width);
      for (guint i = 0; i < viewports->len; i++)
        {
          InlaySheetFigure *figure = inlay_sheet_figure_new (
              pages, printed, g_array_index (viewports, InlayRect, i), scale);

          n_crowded += figure->tags.crowded->len;
          g_ptr_array_add (figures, figure);
        }
      if (n_crowded < fewest)
        {
          fewest = n_crowded;
          g_ptr_array_unref (best);
          best = g_steal_pointer (&figures);
        }
    }

  g_ptr_array_set_free_func (best, NULL);
  for (guint i = 0; i < best->len; i++)
    {
      char *title = g_strdup_printf (_ ("Enlarged part %u of %u"), i + 1, best->len);

      if (inlay_pages_room (pages).height
          < INLAY_BLOCK_GAP + inlay_sheet_figure_height (best->pdata[i]))
        inlay_pages_turn (pages);
      inlay_pages_add_block (pages, 0, draw_detail_title, inlay_pages_keep (pages, title, g_free));
      inlay_sheet_figure_add_to_pages (best->pdata[i], pages, NULL);
    }
}

double
inlay_roll_legible_scale (const InlayPrintedSheet *printed)
{
  double sum = 0;
  guint n = printed->sheet->placements->len;

  for (guint i = 0; i < n; i++)
    {
      InlayRect rect =
          inlay_placement_rect (printed->job, inlay_sheet_placement (printed->sheet, i));

      sum += log (MIN (rect.length, rect.width));
    }
  return n > 0 ? TYPICAL_SIDE / exp (sum / n) : 0;
}

double
inlay_add_strips (InlayPages *pages, const InlayPrintedSheet *printed, InlayBox room, double scale,
                  GArray *crowded)
{
  InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet), part = extent;

  part.length =
      part_size (extent.length, fmax (room.width / scale, (double) extent.length / MAX_STRIPS),
                 printed->job->unit);
  scale = MIN (room.width / part.length, room.height / part.width);
  for (InlayCorner point = { 0, 0 }; point.x < extent.length; point.x += part.length)
    inlay_sheet_figure_add_to_pages (
        inlay_sheet_figure_new (pages, printed, part_at (extent, part, point), scale), pages,
        crowded);
  return scale;
}
