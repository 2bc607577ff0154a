/* Writes a plan as one SVG drawing at full size. */

#include "export/writers.h"

#include "base/length-format.h"
#include "render/painter/svg-backend.h"
#include "render/plan/draw-bar.h"
#include "render/plan/draw-plan.h"
#include "render/plan/draw-sheet.h"
#include "render/plan/sheet-grid.h"
#include "text/names.h"
#include "text/quantities.h"
#include "text/stock.h"

/* The drawing is made as if for paper on which a sheet is this many points wide, which settles the
 * size of its text and lines; the file then scales it to full size. */
#define SHEET_WIDTH 420
#define MAX_SHEET_LENGTH (50 * SHEET_WIDTH)
/* Without sheets, the longest bar is this many points long. */
#define BAR_LENGTH 800
#define MARGIN 12
#define CAPTION_SIZE 11
#define CAPTION_HEIGHT 18
/* A board of squares has no unit. */
#define CELL_MILLIMETRES 10

static void
begin (InlayPainter *painter, const InlayJob *job, double width, double height, double millimetres)
{
  inlay_painter_begin_svg (
      painter, &(InlaySvgPage){ inlay_job_title (job), width, height, "mm", millimetres },
      inlay_style_get (INLAY_THEME_PRINT));
}

static double
scale_for (InlayRect extent)
{
  return MIN ((double) SHEET_WIDTH / extent.width, (double) MAX_SHEET_LENGTH / extent.length);
}

static void
draw_sheet (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan, guint index,
            InlayBox cell, double scale)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  InlayRect extent = inlay_sheet_display_extent (job, sheet);
  InlayView view = { cell.x, cell.y + CAPTION_HEIGHT + extent.width * scale, scale };
  InlayFont font = { CAPTION_SIZE, inlay_painter_style (painter)->ink, TRUE };
  g_autofree char *id = g_strdup_printf ("sheet-%u", index + 1);
  g_autofree char *caption = inlay_sheet_caption (job, plan, index);
  g_autofree char *size = inlay_sheet_is_bar (job, sheet)
                              ? inlay_length_format_with_unit (extent.length, job->unit)
                              : inlay_describe_size (extent.length, extent.width, job->unit);
  g_autofree char *title = INLAY_JOIN_PARTS (caption, size);
  g_autofree char *shown = inlay_text_shorten (painter, title, font, cell.width);

  inlay_painter_begin_group (painter, id, title);
  inlay_paint_text (painter, shown, cell.x, cell.y, font);
  inlay_draw_named_sheet (painter, job, sheet, &view,
                          INLAY_PIECE_NUMBERED | INLAY_PIECE_DIMENSIONED, id);
  inlay_painter_end_group (painter);
}

/* Returns the length of the plan's longest bar, or 0 if it has none. */
static InlayLength
longest_bar (const InlayJob *job, const InlayPlan *plan)
{
  InlayLength longest = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    if (inlay_sheet_is_bar (job, inlay_plan_sheet (plan, i)))
      longest = MAX (longest, inlay_sheet_extent (job, inlay_plan_sheet (plan, i)).length);
  return longest;
}

/* Draws the sheets in a grid, and the bars in a stack below it. */
static void
draw_sheets (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GArray) sheets = inlay_sheet_grid_list (job, plan);
  InlayRect cell = inlay_sheet_grid_cell_of (job, plan, sheets);
  guint n = sheets->len, n_bars = plan->sheets->len - n;
  InlayLength bar_length = longest_bar (job, plan);

  if (plan->sheets->len == 0)
    {
      begin (painter, job, MARGIN, MARGIN, 1);
      return;
    }

  guint columns = inlay_sheet_grid_columns (cell, n, 4, 3), rows = (n + columns - 1) / columns;
  double scale = n > 0 ? scale_for (cell) : (double) BAR_LENGTH / bar_length;
  double pitch_x = cell.length * scale + MARGIN,
         pitch_y = cell.width * scale + CAPTION_HEIGHT + MARGIN;
  double bar_pitch = inlay_bar_display_width (job) * scale + CAPTION_HEIGHT + MARGIN;
  InlayBox bar_cell = { MARGIN, rows * pitch_y + MARGIN,
                        MAX (columns * pitch_x - MARGIN, bar_length * scale) };

  begin (painter, job, bar_cell.width + 2 * MARGIN, bar_cell.y + n_bars * bar_pitch,
         1 / (scale * INLAY_MILLIMETRE));
  for (guint i = 0; i < n; i++)
    {
      guint row = i / columns, column = i % columns;

      draw_sheet (painter, job, plan, g_array_index (sheets, guint, i),
                  (InlayBox){ MARGIN + column * pitch_x, MARGIN + row * pitch_y, pitch_x - MARGIN },
                  scale);
    }
  for (guint i = 0; i < plan->sheets->len; i++)
    if (inlay_sheet_is_bar (job, inlay_plan_sheet (plan, i)))
      {
        draw_sheet (painter, job, plan, i, bar_cell, scale);
        bar_cell.y += bar_pitch;
      }
}

static void
draw_puzzle (InlayPainter *painter, const InlayJob *job, const InlayPlan *plan)
{
  InlayRect extent = inlay_puzzle_extent (job);
  double scale = scale_for (extent);
  InlayBox box = { MARGIN, MARGIN, extent.length * scale, extent.width * scale };
  InlayView view = inlay_view_fit (extent, box);

  begin (painter, job, box.width + 2 * MARGIN, box.height + 2 * MARGIN,
         (job->goal == INLAY_GOAL_SQUARES ? CELL_MILLIMETRES : 1.0 / INLAY_MILLIMETRE) / scale);
  inlay_draw_puzzle (painter, job, plan, &view);
}

GBytes *
inlay_plan_svg (const InlayJob *job, const InlayPlan *plan)
{
  if (inlay_job_has_outlines (job))
    return inlay_plan_machine_svg (job, plan);

  g_autoptr (InlayPainter) painter = inlay_painter_new ();

  if (inlay_job_has_pieces (job))
    draw_sheets (painter, job, plan);
  else
    draw_puzzle (painter, job, plan);
  return inlay_painter_finish_svg (painter);
}
