/* Writes a plan as tables. docs/workshop.md lists the columns. */

#include "export/writers.h"

#include <math.h>

#include "base/length-format.h"
#include "io/csv-writer.h"
#include "model/saw/cuts.h"
#include "model/saw/sawn-order.h"
#include "text/cuts.h"
#include "text/names.h"
#include "text/stock.h"

static GString *
begin_table (const char *header, const char *further)
{
  GString *csv = inlay_csv_new ();

  g_string_append (csv, header);
  g_string_append (csv, further);
  inlay_csv_end_row (csv);
  return csv;
}

static void
add_length (GString *csv, const InlayJob *job, InlayLength length)
{
  g_autofree char *number = inlay_length_format_exact (length, job->unit);

  inlay_csv_add_number (csv, number);
}

/* A bar need not have a width, nor a cut a trim, and a 0 would be read as one. */
static void
add_length_if_any (GString *csv, const InlayJob *job, InlayLength length)
{
  if (length > 0)
    add_length (csv, job, length);
  else
    inlay_csv_add_text (csv, "");
}

static void
add_form (GString *csv, const InlayJob *job, const InlaySheet *sheet)
{
  static const char *const names[] = {
    [INLAY_FORM_SHEET] = "sheet", [INLAY_FORM_ROLL] = "roll", [INLAY_FORM_BAR] = "bar"
  };

  inlay_csv_add_text (csv, names[inlay_stock_form (inlay_job_stock (job, sheet->stock))]);
}

static void
add_pose (GString *csv, const InlayPlacement *placement)
{
  char angle[G_ASCII_DTOSTR_BUF_SIZE];

  inlay_csv_add_number (csv, g_ascii_formatd (angle, sizeof angle, "%.12g", placement->angle));
  inlay_csv_add_text (csv, placement->mirrored ? "yes" : "no");
}

static void
add_band (GString *csv, const InlayJob *job, const InlayBand *band)
{
  inlay_csv_add_text (csv, band->name != NULL ? band->name : "");
  if (band->name != NULL)
    add_length (csv, job, band->thickness);
  else
    inlay_csv_add_text (csv, "");
}

static void
add_part (GString *csv, const InlayJob *job, const InlayPlacement *placement, guint cut)
{
  const InlayPiece *piece = inlay_job_piece (job, placement->piece);
  InlayRect bounds = inlay_piece_bounds (piece, FALSE);

  inlay_csv_add_count (csv, placement->piece + 1);
  inlay_csv_add_text (csv, piece->label);
  add_length (csv, job, bounds.length);
  add_length_if_any (csv, job, bounds.width);
  inlay_csv_add_count (csv, 1);
  inlay_csv_add_text (csv, inlay_unit_name (job->unit));
  inlay_csv_add_text (csv, piece->material);
  add_length (csv, job, piece->thickness);
  add_length (csv, job, placement->x);
  add_length (csv, job, placement->y);
  inlay_csv_add_text (csv, inlay_placement_is_rotated (placement) ? "yes" : "no");
  if (cut > 0)
    inlay_csv_add_count (csv, cut);
  else
    inlay_csv_add_text (csv, "");
  add_band (csv, job, &piece->bands[INLAY_EDGE_BOTTOM]);
  add_band (csv, job, &piece->bands[INLAY_EDGE_TOP]);
  add_band (csv, job, &piece->bands[INLAY_EDGE_LEFT]);
  add_band (csv, job, &piece->bands[INLAY_EDGE_RIGHT]);
}

GBytes *
inlay_parts_csv (const InlayJob *job, const InlayPlan *plan)
{
  gboolean further = inlay_job_has_bars (job) || inlay_job_has_outlines (job);
  GString *csv = begin_table ("Sheet,Copy,Piece,Label,Length,Width,Quantity,Unit,Material,"
                              "Thickness,X,Y,Turned,Freed by cut,"
                              "Band L1,Band L1 thickness,Band L2,Band L2 thickness,"
                              "Band W1,Band W1 thickness,Band W2,Band W2 thickness",
                              further ? ",Angle,Mirrored,Form" : "");

  for (guint index = 0; index < plan->sheets->len; index++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, index);
      g_autoptr (GArray) order = inlay_sheet_sawn_order (job, sheet);

      for (guint copy = 0; copy < sheet->count; copy++)
        for (guint i = 0; i < order->len; i++)
          {
            InlaySawnPiece sawn = g_array_index (order, InlaySawnPiece, i);

            inlay_csv_add_count (csv, index + 1);
            inlay_csv_add_count (csv, copy + 1);
            add_part (csv, job, inlay_sheet_placement (sheet, sawn.placement), sawn.cut);
            if (further)
              {
                add_pose (csv, inlay_sheet_placement (sheet, sawn.placement));
                add_form (csv, job, sheet);
              }
            inlay_csv_end_row (csv);
          }
    }
  return g_string_free_to_bytes (csv);
}

static void
add_step (GString *csv, const InlayJob *job, const InlaySheet *sheet, const InlaySawStep *step)
{
  static const char *const edges[2][2] = { { "left", "right" }, { "bottom", "top" } };
  gboolean rips = step->cut.axis == INLAY_AXIS_Y;

  inlay_csv_add_text (csv, step->is_trim ? "trim" : rips ? "rip" : "cross");
  add_length (csv, job, step->fence);
  inlay_csv_add_text (csv, edges[rips][step->from_far_edge != FALSE]);
  add_length (csv, job, step->panel.length);
  add_length_if_any (csv, job, step->panel.width);
  inlay_csv_add_text (csv, rips ? "y" : "x");
  add_length (csv, job, step->cut.at);
  add_length (csv, job, step->cut.from);
  add_length (csv, job, step->cut.to);
  inlay_csv_add_text (csv, inlay_unit_name (job->unit));
  for (guint i = 0; i < G_N_ELEMENTS (step->freed); i++)
    if (i < step->n_freed)
      {
        guint row = inlay_sheet_placement (sheet, step->freed[i])->piece;

        inlay_csv_add_count (csv, row + 1);
        inlay_csv_add_text (csv, inlay_job_piece (job, row)->label);
      }
    else
      g_string_append (csv, ",,");
}

/* Adds the columns that tell how the cut is made. `setting` counts the settings of the fence. */
static void
add_handling (GString *csv, const InlayJob *job, const InlaySheet *sheet, const GArray *steps,
              guint index, guint setting)
{
  static const char *const actions[] = {
    [INLAY_STEP_TRIM] = "trim", [INLAY_STEP_RIP] = "rip", [INLAY_STEP_CROSSCUT] = "crosscut"
  };
  const InlaySawStep *step = &g_array_index (steps, InlaySawStep, index);
  InlayCutSides sides = inlay_cut_sides (job, sheet, steps, index);
  g_autofree char *panel = inlay_panel_letters (step->picks_up);
  g_autofree char *measured = inlay_cut_side_name (sides.measured);
  g_autofree char *rest = inlay_cut_side_name (sides.rest);

  inlay_csv_add_text (csv, actions[step->kind]);
  add_length_if_any (csv, job, step->trim);
  if (step->is_trim)
    inlay_csv_add_text (csv, "");
  else
    inlay_csv_add_count (csv, setting);
  inlay_csv_add_text (csv, panel);
  inlay_csv_add_text (csv, measured);
  inlay_csv_add_text (csv, rest);
  inlay_csv_add_count (csv, inlay_sheet_stack_size (job, sheet));
}

GBytes *
inlay_cuts_csv (const InlayJob *job, const InlayPlan *plan)
{
  gboolean has_bars = inlay_job_has_bars (job);
  GString *csv = begin_table ("Sheet,Copies,Cut,Kind,Fence,Fence edge,Panel length,Panel width,"
                              "Axis,At,From,To,Unit,Piece 1,Label 1,Piece 2,Label 2,"
                              "Action,Take off,Setting,Panel,Gives,Leaves,Stack",
                              has_bars ? ",Form" : "");

  for (guint index = 0; index < plan->sheets->len; index++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, index);
      g_autoptr (GArray) steps = inlay_sheet_instructions (job, sheet);
      guint setting = 0;

      for (guint i = 0; i < steps->len; i++)
        {
          const InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

          setting += !step->is_trim && step->run_length > 0;
          inlay_csv_add_count (csv, index + 1);
          inlay_csv_add_count (csv, sheet->count);
          inlay_csv_add_count (csv, i + 1);
          add_step (csv, job, sheet, step);
          add_handling (csv, job, sheet, steps, i, setting);
          if (has_bars)
            add_form (csv, job, sheet);
          inlay_csv_end_row (csv);
        }
    }
  return g_string_free_to_bytes (csv);
}

GBytes *
inlay_points_csv (const InlayJob *job, const InlayPlan *plan)
{
  GString *csv = begin_table ("Point,X,Y,Unit", "");

  for (guint i = 0; i < plan->points->len; i++)
    {
      InlayPoint point = g_array_index (plan->points, InlayPoint, i);

      inlay_csv_add_count (csv, i + 1);
      add_length (csv, job, llround (point.x));
      add_length (csv, job, llround (point.y));
      inlay_csv_add_text (csv, inlay_unit_name (job->unit));
      inlay_csv_end_row (csv);
    }
  return g_string_free_to_bytes (csv);
}
