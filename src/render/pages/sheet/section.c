/* Arranges the drawing and the tables of one distinct sheet on its pages. */

#include <glib/gi18n.h>
#include <math.h>

#include "model/extent.h"
#include "render/pages/sections.h"
#include "render/pages/sheet/legend.h"
#include "render/pages/sheet/split.h"
#include "render/pages/sheet/tables.h"
#include "render/plan/draw-sheet.h"
#include "text/cuts.h"
#include "text/stock.h"

#define HEADING_SIZE 15
#define COPIES_SIZE 13
#define STOCK_SIZE 10
#define HEADING_HEIGHT 26
#define TICK_SIDE 11
#define TICK_PITCH 15
#define MAX_TICKS 12

/* A drawing may shrink to this share of its full scale, so that its tables fit on its page. */
#define MIN_SCALE_SHARE 0.5
/* A roll stays in one strip while it keeps this share of the scale at which it can be read. */
#define MIN_ROLL_SCALE_SHARE 0.8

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
  large.size = COPIES_SIZE;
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

#define N_TABLES 2

typedef struct
{
  InlayPrintedSheet printed;
  /* The first table is the one that is needed most beside the drawing. */
  InlayPageTable *tables[N_TABLES];
} Content;

typedef struct
{
  guint n_tables;          /* This many of the tables are wholly on the drawing's page. */
  InlayPageTable *sidebar; /* This one starts at the drawing's right. It may be NULL. */
} Arrangement;

/* Returns the room that the arrangement leaves for the drawing itself. */
static InlayBox
drawing_room (InlayPages *pages, const Content *content, Arrangement arrangement)
{
  InlayBox room = inlay_pages_room (pages);
  guint n_sidebar_rows = 0;

  if (arrangement.sidebar != NULL)
    {
      room.width -= inlay_page_table_sidebar_width (arrangement.sidebar) + INLAY_GUTTER;
      n_sidebar_rows = inlay_page_table_count_sidebar_rows (arrangement.sidebar);
      if (n_sidebar_rows == 0 || room.width < MIN_SCALE_SHARE * inlay_pages_room (pages).width)
        return (InlayBox){ 0 };
    }

  room.height -= 1 + inlay_legend_height (inlay_legend_new (pages, &content->printed, room.width));
  for (guint i = 0; i < arrangement.n_tables; i++)
    room.height -=
        inlay_page_table_height (content->tables[i], room.width,
                                 content->tables[i] == arrangement.sidebar ? n_sidebar_rows : 0);
  return inlay_sheet_figure_inner_room (room);
}

static double
drawing_scale (InlayPages *pages, const Content *content, Arrangement arrangement)
{
  InlayRect extent = inlay_sheet_extent (content->printed.job, content->printed.sheet);
  InlayBox room = drawing_room (pages, content, arrangement);

  return MIN (room.width / extent.length, room.height / extent.width);
}

/* Returns the arrangement of this many tables that leaves the drawing largest. */
static Arrangement
best_arrangement (InlayPages *pages, const Content *content, guint n_tables)
{
  Arrangement best = { n_tables };

  for (guint i = 0; i < n_tables; i++)
    {
      Arrangement beside = { n_tables, content->tables[i] };

      if (drawing_scale (pages, content, beside) > drawing_scale (pages, content, best))
        best = beside;
    }
  return best;
}

/* Makes the figure, with as many tables on its page as leave it large enough. A table gives way so
 * that everything can be numbered, except for the list of cuts: enlargements follow it instead. */
static InlaySheetFigure *
arrange (InlayPages *pages, const Content *content)
{
  InlayRect extent = inlay_sheet_extent (content->printed.job, content->printed.sheet);
  double full = drawing_scale (pages, content, (Arrangement){ 0 });

  for (guint n_tables = N_TABLES;; n_tables--)
    {
      Arrangement arrangement = best_arrangement (pages, content, n_tables);
      double scale = drawing_scale (pages, content, arrangement);
      gboolean keeps_cuts = n_tables == 1 && content->printed.steps->len > 0;

      if (n_tables > 0 && scale < MIN_SCALE_SHARE * full)
        continue;

      InlaySheetFigure *figure = inlay_sheet_figure_new (pages, &content->printed, extent, scale);

      if (figure->tags.crowded->len > 0 && scale < full && !keeps_cuts)
        {
          inlay_sheet_figure_free (figure);
          continue;
        }
      if (arrangement.sidebar != NULL)
        inlay_page_table_add_as_sidebar (arrangement.sidebar);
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
      InlayBox room = drawing_room (pages, content, (Arrangement){ 0 });
      double scale = fmin (inlay_roll_legible_scale (printed), room.height / extent.width);

      if (scale * extent.length > room.width / MIN_ROLL_SCALE_SHARE)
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
  g_autoptr (GArray) steps = inlay_sheet_instructions (job, sheet);
  g_autoptr (GArray) crowded = g_array_new (FALSE, FALSE, sizeof (InlayCorner));
  InlayPrintedSheet printed = { job, sheet, steps };
  InlayPageTable *pieces = inlay_pieces_table_new (pages, &printed);
  Content content =
      sheet->cuts != NULL
          ? (Content){ printed, { inlay_cuts_table_new (pages, &printed), pieces } }
          : (Content){ printed, { pieces, inlay_positions_table_new (pages, &printed) } };

  add_heading (pages, job, plan, index);

  double scale = add_drawing (pages, &content, crowded);

  inlay_legend_add_to_pages (inlay_legend_new (pages, &printed, inlay_pages_room (pages).width),
                             pages);
  for (guint i = 0; i < N_TABLES; i++)
    inlay_page_table_add_to_pages (content.tables[i]);
  inlay_add_details (pages, &printed, crowded, scale);
}
