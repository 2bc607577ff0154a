#include "render/pages/sheet/split.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/extent.h"

#define TITLE_SIZE 10
/* In points: a roll is drawn so that the shorter side of a typical piece has room for a name. */
#define TYPICAL_SIDE 42
/* Past these, more paper helps nobody: the tables and the SVG still tell every piece. */
#define MAX_STRIPS 200
#define MAX_DETAILS 40
#define MAX_ZOOM 8
/* Nor is one number in this many worth twice the pages. */
#define BEARABLE 50

/* Down to two significant digits in the job's unit, so that the measures of parts are round. */
static InlayLength
round_down (double length, InlayUnit unit)
{
  double size = inlay_unit_size (unit);
  InlayLength step = MAX (llround (size * pow (10, floor (log10 (length / size)) - 1)), 1);

  return MAX ((InlayLength) length / step, 1) * step;
}

/* The size of the parts, all alike, that show `whole` if each has so much room. */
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
part_at (InlayRect extent, InlayRect part, InlayCorner spot)
{
  part.x = MIN (spot.x, extent.length - 1) / part.length * part.length;
  part.y = MIN (spot.y, extent.width - 1) / part.width * part.width;
  part.length = MIN (part.length, extent.length - part.x);
  part.width = MIN (part.width, extent.width - part.y);
  return part;
}

static int
compare_windows (gconstpointer first, gconstpointer second)
{
  const InlayRect *a = first, *b = second;

  return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

/* The parts that hold the crowded spots; NULL if they are too many. */
static GArray *
find_windows (InlayRect extent, InlayRect part, const GArray *crowded)
{
  g_autoptr (GArray) windows = g_array_new (FALSE, FALSE, sizeof (InlayRect));

  for (guint i = 0; i < crowded->len && windows->len <= MAX_DETAILS; i++)
    {
      InlayRect window = part_at (extent, part, g_array_index (crowded, InlayCorner, i));

      if (g_array_binary_search (windows, &window, compare_windows, NULL))
        continue;
      g_array_append_val (windows, window);
      g_array_sort (windows, compare_windows);
    }
  return windows->len <= MAX_DETAILS ? g_steal_pointer (&windows) : NULL;
}

static void
draw_detail_title (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer title)
{
  inlay_paint_text (painter, title, box.x, box.y - 5, inlay_page_font (TITLE_SIZE, FALSE));
}

/* From the origin to the farthest piece or spot: bare stock needs no enlarging. */
static InlayRect
find_busy_part (const InlayPrintedSheet *printed, const GArray *crowded)
{
  InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet), busy = { 0 };

  for (guint i = 0; i < printed->sheet->placements->len; i++)
    {
      InlayRect rect =
          inlay_placement_rect (printed->job, inlay_sheet_placement (printed->sheet, i));

      busy.length = MAX (busy.length, rect.x + rect.length);
      busy.width = MAX (busy.width, rect.y + rect.width);
    }
  for (guint i = 0; i < crowded->len; i++)
    {
      busy.length = MAX (busy.length, g_array_index (crowded, InlayCorner, i).x);
      busy.width = MAX (busy.width, g_array_index (crowded, InlayCorner, i).y);
    }
  busy.length = MIN (round_down (1.1 * busy.length, printed->job->unit), extent.length);
  busy.width = MIN (round_down (1.1 * busy.width, printed->job->unit), extent.width);
  return busy;
}

void
inlay_add_details (InlayPages *pages, const InlayPrintedSheet *printed, const GArray *crowded,
                   double overview_scale)
{
  InlayRect extent = find_busy_part (printed, crowded);
  InlayBox room = inlay_plate_inner_room (inlay_pages_whole_room (pages));
  g_autoptr (GPtrArray) best = g_ptr_array_new ();
  guint fewest = crowded->len;

  room.height -= INLAY_BLOCK_GAP;
  for (guint zoom = 2; zoom <= MAX_ZOOM && fewest > crowded->len / BEARABLE; zoom++)
    {
      double scale = 0.9 * zoom * overview_scale;
      InlayRect part = { 0, 0, part_size (extent.length, room.width / scale, printed->job->unit),
                         part_size (extent.width, room.height / scale, printed->job->unit) };
      g_autoptr (GArray) windows = find_windows (extent, part, crowded);
      g_autoptr (GPtrArray) plates = g_ptr_array_new_with_free_func (inlay_plate_free);
      guint n_crowded = 0;

      if (windows == NULL)
        break;
      scale = MIN (room.width / part.length, room.height / part.width);
      for (guint i = 0; i < windows->len; i++)
        {
          InlayPlate *plate =
              inlay_plate_new (pages, printed, g_array_index (windows, InlayRect, i), scale);

          n_crowded += plate->tags.crowded->len;
          g_ptr_array_add (plates, plate);
        }
      if (n_crowded < fewest)
        {
          fewest = n_crowded;
          g_ptr_array_unref (best);
          best = g_steal_pointer (&plates);
        }
    }

  g_ptr_array_set_free_func (best, NULL);
  for (guint i = 0; i < best->len; i++)
    {
      char *title = g_strdup_printf (_ ("Enlarged part %u of %u"), i + 1, best->len);

      if (inlay_pages_room (pages).height < INLAY_BLOCK_GAP + inlay_plate_height (best->pdata[i]))
        inlay_pages_turn (pages);
      inlay_pages_add_block (pages, 0, draw_detail_title, inlay_pages_keep (pages, title, g_free));
      inlay_plate_flow (best->pdata[i], pages, NULL);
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
  for (InlayCorner spot = { 0, 0 }; spot.x < extent.length; spot.x += part.length)
    inlay_plate_flow (inlay_plate_new (pages, printed, part_at (extent, part, spot), scale), pages,
                      crowded);
  return scale;
}
