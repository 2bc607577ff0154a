/* Arranges the drawing and the tables of one distinct sheet on its pages. */

#include <glib/gi18n.h>
#include <math.h>

#include "model/extent.h"
#include "render/pages/sections.h"
#include "render/pages/sheet/legend.h"
#include "render/pages/sheet/split.h"
#include "render/pages/sheet/tables.h"
#include "render/plan/draw-sheet.h"
#include "text/stock.h"

#define HEADING_SIZE 15
#define STOCK_SIZE 10
#define HEADING_HEIGHT 26
#define TICK_SIDE 11
#define TICK_PITCH 15
#define MAX_TICKS 12

/* A drawing may shrink to this share of its full scale, so that its tables fit on its page. */
#define MIN_SCALE_SHARE 0.55
/* A drawing may shrink to this share to have its cuts beside it, where they are easier to follow
 * than below. */
#define MIN_BESIDE_SCALE_SHARE 0.8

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
  heading->copies = inlay_describe_copies (job, sheet);
  heading->count = sheet->count;
  inlay_pages_begin_section (pages, heading->name);
  inlay_pages_add_block (pages, HEADING_HEIGHT, draw_heading, heading);
}

typedef struct
{
  InlayPrintedSheet printed;
  InlayPageTable *pieces, *cutting;
} Content;

typedef enum
{
  CUTTING_BESIDE, /* the table of cuts starts at the drawing's right */
  CUTTING_BELOW,
  CUTTING_OVERLEAF,
  TABLES_OVERLEAF,
} Arrangement;

/* Returns the room that the arrangement leaves for the drawing itself. */
static InlayBox
drawing_room (InlayPages *pages, const Content *content, Arrangement arrangement)
{
  InlayBox room = inlay_pages_room (pages);
  guint n_sidebar_rows = 0;

  if (arrangement == CUTTING_BESIDE)
    {
      room.width -= inlay_page_table_sidebar_width (content->cutting) + INLAY_GUTTER;
      n_sidebar_rows = inlay_page_table_count_sidebar_rows (content->cutting);
      if (n_sidebar_rows == 0 || room.width < MIN_SCALE_SHARE * inlay_pages_room (pages).width)
        return (InlayBox){ 0 };
    }

  room.height -= 1
                 + inlay_legend_height (inlay_legend_new (pages, content->printed.job,
                                                          content->printed.sheet, room.width));
  if (arrangement != TABLES_OVERLEAF)
    room.height -= inlay_page_table_height (content->pieces, room.width, 0);
  if (arrangement == CUTTING_BESIDE || arrangement == CUTTING_BELOW)
    room.height -= inlay_page_table_height (content->cutting, room.width, n_sidebar_rows);
  return inlay_sheet_figure_inner_room (room);
}

static double
drawing_scale (InlayPages *pages, const Content *content, Arrangement arrangement)
{
  InlayRect extent = inlay_sheet_extent (content->printed.job, content->printed.sheet);
  InlayBox room = drawing_room (pages, content, arrangement);

  return MIN (room.width / extent.length, room.height / extent.width);
}

/* Makes the figure in the first arrangement that leaves it large enough and fully numbered. */
static InlaySheetFigure *
arrange (InlayPages *pages, const Content *content)
{
  InlayRect extent = inlay_sheet_extent (content->printed.job, content->printed.sheet);
  double full = drawing_scale (pages, content, TABLES_OVERLEAF);
  double below = drawing_scale (pages, content, CUTTING_BELOW);

  for (Arrangement arrangement = CUTTING_BESIDE;; arrangement++)
    {
      double scale = drawing_scale (pages, content, arrangement);

      if (scale < MIN_SCALE_SHARE * full
          || (arrangement == CUTTING_BESIDE && scale < MIN_BESIDE_SCALE_SHARE * below))
        continue;

      InlaySheetFigure *figure = inlay_sheet_figure_new (pages, &content->printed, extent, scale);

      if (figure->tags.crowded->len > 0 && scale < full)
        {
          inlay_sheet_figure_free (figure);
          continue;
        }
      if (arrangement == CUTTING_BESIDE)
        inlay_page_table_add_as_sidebar (content->cutting);
      return figure;
    }
}

/* Adds the drawing, whole or in strips, and returns its scale. */
static double
add_drawing (InlayPages *pages, const Content *content, GArray *crowded)
{
  const InlayPrintedSheet *printed = &content->printed;

  if (inlay_stock_is_drawn_long (inlay_job_stock (printed->job, printed->sheet->stock)))
    {
      InlayRect extent = inlay_sheet_extent (printed->job, printed->sheet);
      InlayBox room = drawing_room (pages, content, TABLES_OVERLEAF);
      double scale = fmin (inlay_roll_legible_scale (printed), room.height / extent.width);

      if (scale * extent.length > room.width / MIN_BESIDE_SCALE_SHARE)
        return inlay_add_strips (pages, printed, room, scale, crowded);
    }

  InlaySheetFigure *figure = arrange (pages, content);

  inlay_sheet_figure_add_to_pages (figure, pages, crowded);
  return figure->scale;
}

void
inlay_add_sheet_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan, guint index)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  g_autoptr (GArray) steps = inlay_sheet_saw_steps (job, sheet);
  g_autoptr (GArray) crowded = g_array_new (FALSE, FALSE, sizeof (InlayCorner));
  InlayPrintedSheet printed = { job, sheet, steps };
  Content content = { printed, inlay_pieces_table_new (pages, &printed),
                      inlay_cutting_table_new (pages, &printed) };

  add_heading (pages, job, plan, index);

  double scale = add_drawing (pages, &content, crowded);

  inlay_legend_add_to_pages (inlay_legend_new (pages, job, sheet, inlay_pages_room (pages).width),
                             pages);
  inlay_page_table_add_to_pages (content.pieces);
  inlay_page_table_add_to_pages (content.cutting);
  inlay_add_details (pages, &printed, crowded, scale);
}
