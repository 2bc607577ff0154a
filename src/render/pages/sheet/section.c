/* The pages of one distinct sheet, and how its drawing and tables share them. */

#include <glib/gi18n.h>
#include <math.h>

#include "model/extent.h"
#include "render/pages/sections.h"
#include "render/pages/sheet/legend.h"
#include "render/pages/sheet/split.h"
#include "text/wording.h"

#define HEADING_SIZE 15
#define STOCK_SIZE 10
#define HEADING_HEIGHT 26
#define TICK_SIDE 11
#define TICK_PITCH 15
#define MAX_TICKS 12

/* A drawing shrinks this far at most, for its tables to share its page. */
#define MIN_SHRINKAGE 0.55
/* And this far to have its cuts beside it, where they are easier to follow than below. */
#define BESIDE_SHRINKAGE 0.8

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
  guint n_ticks = heading->count <= MAX_TICKS ? heading->count : 1;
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
  heading->copies =
      job->goal == INLAY_GOAL_SHORTEST_LENGTH ? g_strdup ("") : inlay_describe_copies (sheet);
  heading->count = sheet->count;
  inlay_pages_begin_section (pages, heading->name);
  inlay_pages_add_block (pages, HEADING_HEIGHT, draw_heading, heading);
}

typedef struct
{
  InlayPrintedSheet printed;
  InlayPageTable *parts, *work;
} Content;

typedef enum
{
  WORK_BESIDE, /* the table of cuts starts at the drawing's right */
  WORK_BELOW,
  WORK_OVERLEAF,
  TABLES_OVERLEAF,
} Arrangement;

/* What the arrangement leaves of the page for the drawing itself. */
static InlayBox
drawing_room (InlayPages *pages, const Content *content, Arrangement arrangement)
{
  InlayBox room = inlay_pages_room (pages);
  guint n_aside = 0;

  if (arrangement == WORK_BESIDE)
    {
      room.width -= inlay_page_table_aside_width (content->work) + INLAY_LANE_GAP;
      n_aside = inlay_page_table_count_aside (content->work);
      if (n_aside == 0 || room.width < MIN_SHRINKAGE * inlay_pages_room (pages).width)
        return (InlayBox){ 0 };
    }

  room.height -= 1
                 + inlay_key_height (inlay_key_new (pages, content->printed.job,
                                                    content->printed.sheet, room.width));
  if (arrangement != TABLES_OVERLEAF)
    room.height -= inlay_page_table_height (content->parts, room.width, 0);
  if (arrangement == WORK_BESIDE || arrangement == WORK_BELOW)
    room.height -= inlay_page_table_height (content->work, room.width, n_aside);
  return inlay_plate_inner_room (room);
}

static double
drawing_scale (InlayPages *pages, const Content *content, Arrangement arrangement)
{
  InlayRect extent = inlay_sheet_extent (content->printed.job, content->printed.sheet);
  InlayBox room = drawing_room (pages, content, arrangement);

  return MIN (room.width / extent.length, room.height / extent.width);
}

/* In the first arrangement that leaves the drawing large enough, and all of it numbered. */
static InlayPlate *
arrange (InlayPages *pages, const Content *content)
{
  InlayRect extent = inlay_sheet_extent (content->printed.job, content->printed.sheet);
  double full = drawing_scale (pages, content, TABLES_OVERLEAF);
  double below = drawing_scale (pages, content, WORK_BELOW);

  for (Arrangement arrangement = WORK_BESIDE;; arrangement++)
    {
      double scale = drawing_scale (pages, content, arrangement);

      if (scale < MIN_SHRINKAGE * full
          || (arrangement == WORK_BESIDE && scale < BESIDE_SHRINKAGE * below))
        continue;

      InlayPlate *plate = inlay_plate_new (pages, &content->printed, extent, scale);

      if (plate->tags.crowded->len > 0 && scale < full)
        {
          inlay_plate_free (plate);
          continue;
        }
      if (arrangement == WORK_BESIDE)
        inlay_page_table_put_aside (content->work);
      return plate;
    }
}

/* Returns the scale that it draws at. */
static double
add_drawing (InlayPages *pages, const Content *content, GArray *crowded)
{
  const InlayPrintedSheet *printed = &content->printed;

  if (printed->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    {
      InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet);
      InlayBox room = drawing_room (pages, content, TABLES_OVERLEAF);
      double scale = fmin (inlay_roll_legible_scale (printed), room.height / extent.width);

      if (scale * extent.length > room.width / BESIDE_SHRINKAGE)
        return inlay_add_strips (pages, printed, room, scale, crowded);
    }

  InlayPlate *plate = arrange (pages, content);

  inlay_plate_flow (plate, pages, crowded);
  return plate->scale;
}

void
inlay_add_sheet_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan, guint index)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);
  g_autoptr (GArray) crowded = g_array_new (FALSE, FALSE, sizeof (InlayCorner));
  InlayPrintedSheet printed = { job, sheet, steps };
  Content content = { printed, inlay_parts_listing_new (pages, &printed),
                      inlay_work_listing_new (pages, &printed) };

  add_heading (pages, job, plan, index);

  double scale = add_drawing (pages, &content, crowded);

  inlay_key_flow (inlay_key_new (pages, job, sheet, inlay_pages_room (pages).width), pages);
  inlay_page_table_flow (content.parts);
  inlay_page_table_flow (content.work);
  inlay_add_details (pages, &printed, crowded, scale);
}
