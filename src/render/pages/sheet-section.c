/* The pages of one distinct sheet: how large to draw it, and what to enlarge. */

#include <glib/gi18n.h>
#include <math.h>

#include "model/extent.h"
#include "render/pages/key.h"
#include "render/pages/sections.h"
#include "render/wording.h"

#define HEADING_SIZE 15
#define STOCK_SIZE 10
#define HEADING_HEIGHT 26
#define TICK_SIDE 11
#define TICK_PITCH 15
#define MOST_TICKS 12

/* A drawing shrinks this far at most, for its tables to share its page. */
#define LEAST_SHRINKAGE 0.58
/* In points: a roll is drawn so that the shorter side of a typical piece has room for a name. */
#define TYPICAL_SIDE 34
/* Past these, more paper helps nobody: the tables and the SVG still tell every piece. */
#define MOST_STRIPS 200
#define MOST_DETAILS 40
#define MOST_ZOOM 8

typedef struct
{
  char *name, *stock, *copies;
  guint count;
} Heading;

static void
free_heading (gpointer data)
{
  Heading *heading = data;

  g_free (heading->name);
  g_free (heading->stock);
  g_free (heading->copies);
  g_free (heading);
}

static void
draw_heading (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer data)
{
  const Heading *heading = data;
  InlayFont large = inlay_page_font (HEADING_SIZE, TRUE);
  guint n_ticks = heading->count <= MOST_TICKS ? heading->count : 1;
  double right = box.x + box.width, middle = box.y + HEADING_SIZE / 2.0 - 2;

  large.anchor_y = 0.5;
  inlay_paint_text (painter, heading->name, box.x, middle, large);
  inlay_paint_text_within (painter, heading->stock, box.x, middle + inlay_font_height (large) / 2,
                           inlay_page_font (STOCK_SIZE, FALSE), box.width);
  for (guint i = 0; i < n_ticks; i++)
    inlay_paint_tick_box (painter, right - TICK_SIDE - i * TICK_PITCH, middle, TICK_SIDE);

  right -= n_ticks * TICK_PITCH + TICK_SIDE / 2.0;
  large.anchor_x = 1;
  large.size = heading->count > 1 ? 0.87 * HEADING_SIZE : STOCK_SIZE;
  inlay_paint_text_within (
      painter, heading->copies, right, middle, large,
      right - box.x
          - inlay_text_width (painter, heading->name, inlay_page_font (HEADING_SIZE, TRUE)));
}

static void
add_heading (InlayPages *pages, const InlayJob *job, const InlayPlan *plan, guint index)
{
  Heading *heading = inlay_pages_keep (pages, g_new (Heading, 1), free_heading);
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);

  heading->name = inlay_sheet_name (job, plan, index);
  heading->stock = inlay_describe_sheet (job, sheet);
  heading->copies = job->kind == INLAY_KIND_ROLL ? g_strdup ("") : inlay_describe_copies (sheet);
  heading->count = sheet->count;
  inlay_pages_begin_section (pages, heading->name);
  inlay_pages_add_block (pages, HEADING_HEIGHT, draw_heading, heading);
}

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

  for (guint i = 0; i < crowded->len && windows->len <= MOST_DETAILS; i++)
    {
      InlayRect window = part_at (extent, part, g_array_index (crowded, InlayCorner, i));

      if (g_array_binary_search (windows, &window, compare_windows, NULL))
        continue;
      g_array_append_val (windows, window);
      g_array_sort (windows, compare_windows);
    }
  return windows->len <= MOST_DETAILS ? g_steal_pointer (&windows) : NULL;
}

static void
draw_detail_title (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer title)
{
  inlay_paint_text (painter, title, box.x, box.y - 5, inlay_page_font (STOCK_SIZE, FALSE));
}

/* Enlarges the crowded parts, no further than it takes to number everything. */
static void
add_details (InlayPages *pages, const InlayPrintedSheet *printed, const GArray *crowded,
             double overview_scale)
{
  InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet);
  InlayBox room = inlay_plate_inner_room (inlay_pages_whole_room (pages));
  g_autoptr (GPtrArray) best = g_ptr_array_new ();
  guint fewest = crowded->len;

  room.height -= INLAY_BLOCK_GAP;
  for (guint zoom = 2; zoom <= MOST_ZOOM && fewest > 0; zoom++)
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
      inlay_plate_flow (best->pdata[i], pages);
    }
}

/* The scale at which most of a roll's pieces can be read. */
static double
legible_scale (const InlayPrintedSheet *printed)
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

static void
add_plate (InlayPages *pages, InlayPlate *plate, GArray *crowded)
{
  g_array_append_vals (crowded, plate->tags.crowded->data, plate->tags.crowded->len);
  inlay_plate_flow (plate, pages);
}

/* Each returns the scale that it draws at. */
static double
add_strips (InlayPages *pages, const InlayPrintedSheet *printed, InlayBox room, double scale,
            GArray *crowded)
{
  InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet), part = extent;

  part.length =
      part_size (extent.length, fmax (room.width / scale, (double) extent.length / MOST_STRIPS),
                 printed->job->unit);
  scale = MIN (room.width / part.length, room.height / part.width);
  for (InlayCorner spot = { 0, 0 }; spot.x < extent.length; spot.x += part.length)
    add_plate (pages, inlay_plate_new (pages, printed, part_at (extent, part, spot), scale),
               crowded);
  return scale;
}

static double
add_drawing (InlayPages *pages, const InlayPrintedSheet *printed, InlayBox room,
             double tables_height, GArray *crowded)
{
  InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet);
  double full = MIN (room.width / extent.length, room.height / extent.width);
  double shrunk = (room.height - tables_height - 1) / extent.width;
  double unrolled = fmin (legible_scale (printed), room.height / extent.width);
  InlayPlate *plate = NULL;

  if (printed->job->kind == INLAY_KIND_ROLL && unrolled > full / LEAST_SHRINKAGE)
    return add_strips (pages, printed, room, unrolled, crowded);

  if (shrunk < full && shrunk >= LEAST_SHRINKAGE * full)
    plate = inlay_plate_new (pages, printed, extent, shrunk);
  if (plate != NULL && plate->tags.crowded->len > 0)
    g_clear_pointer (&plate, inlay_plate_free);
  if (plate == NULL)
    plate = inlay_plate_new (pages, printed, extent, full);
  add_plate (pages, plate, crowded);
  return plate->scale;
}

void
inlay_add_sheet_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan, guint index)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);
  g_autoptr (GArray) crowded = g_array_new (FALSE, FALSE, sizeof (InlayCorner));
  InlayPrintedSheet printed = { job, sheet, steps };

  add_heading (pages, job, plan, index);

  InlayKey *key = inlay_key_new (pages, job, sheet);
  InlayTable *parts = inlay_parts_table_new (pages, &printed);
  InlayTable *work = inlay_work_table_new (pages, &printed);
  InlayBox room = inlay_plate_inner_room (inlay_pages_room (pages));

  room.height -= inlay_key_height (key);

  double scale = add_drawing (pages, &printed, room,
                              inlay_table_height (parts) + inlay_table_height (work), crowded);

  inlay_key_flow (key, pages);
  inlay_table_flow (parts);
  add_details (pages, &printed, crowded, scale);
  inlay_table_flow (work);
}
