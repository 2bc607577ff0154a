#include "text/cuts.h"

#include <glib/gi18n.h>

#include "model/extent.h"
#include "text/names.h"

/* A push stick cannot guide a narrower strip between the fence and the blade. */
#define MIN_WASTE_AT_FENCE (30 * INLAY_MILLIMETRE)

/* Returns the part of the panel before the blade, or the part beyond it. */
static InlayRect
side_rect (const InlaySawStep *step, InlayLength kerf, gboolean beyond)
{
  InlayRect rect = step->panel;
  InlayLength *start = step->cut.axis == INLAY_AXIS_X ? &rect.x : &rect.y;
  InlayLength *size = step->cut.axis == INLAY_AXIS_X ? &rect.length : &rect.width;

  *size = MAX (beyond ? *start + *size - step->cut.at - kerf : step->cut.at - *start, 0);
  if (beyond)
    *start = step->cut.at + kerf;
  return rect;
}

static InlayCutSide
find_side (const InlayJob *job, const InlaySheet *sheet, const GArray *steps, guint index,
           gboolean beyond)
{
  const InlaySawStep *step = &g_array_index (steps, InlaySawStep, index);
  InlayRect rect = side_rect (step, job->cutting.kerf, beyond);

  if (step->is_trim && !inlay_step_takes_off (step) && beyond)
    return (InlayCutSide){ INLAY_SIDE_ROLL, 0, rect };
  for (guint i = 0; i < step->n_freed; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, step->freed[i]);
      InlayRect piece = inlay_placement_rect (job, placement);

      if (inlay_rect_contains (&rect, &piece))
        return (InlayCutSide){ INLAY_SIDE_PIECE, placement->piece, rect };
    }
  for (guint i = 0; i < step->n_set_aside; i++)
    if (inlay_rect_contains (&rect, &step->set_aside[i].rect))
      return (InlayCutSide){ INLAY_SIDE_SET_ASIDE, step->set_aside[i].number, rect };
  if (index + 1 < steps->len && inlay_rect_contains (&rect, &step[1].panel))
    return (InlayCutSide){ INLAY_SIDE_NEXT, 0, rect };
  for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
    {
      InlayRect offcut = inlay_sheet_offcut (job, sheet, i);

      if (inlay_rect_contains (&rect, &offcut))
        return (InlayCutSide){ INLAY_SIDE_OFFCUT, 0, offcut };
    }
  return (InlayCutSide){ INLAY_SIDE_WASTE, 0, rect };
}

InlayCutSides
inlay_cut_sides (const InlayJob *job, const InlaySheet *sheet, const GArray *steps, guint index)
{
  gboolean from_far_edge = g_array_index (steps, InlaySawStep, index).from_far_edge;

  return (InlayCutSides){ find_side (job, sheet, steps, index, from_far_edge),
                          find_side (job, sheet, steps, index, !from_far_edge) };
}

/* Works from the last step back, so that each run hands its length on to its first step. */
static void
mark_runs (GArray *steps)
{
  InlaySawStep *all = (InlaySawStep *) steps->data;

  for (guint i = steps->len; i-- > 0 && !all[i].is_trim;)
    {
      all[i].run_length = 1;
      if (i + 1 < steps->len && all[i + 1].fence == all[i].fence)
        {
          all[i].run_length += all[i + 1].run_length;
          all[i + 1].run_length = 0;
        }
    }
}

GArray *
inlay_sheet_instructions (const InlayJob *job, const InlaySheet *sheet)
{
  GArray *steps = inlay_sheet_saw_steps (job, sheet);

  for (guint i = 0; i < steps->len; i++)
    {
      InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      if (step->is_trim || step->fence >= MIN_WASTE_AT_FENCE
          || inlay_cut_sides (job, sheet, steps, i).measured.kind != INLAY_SIDE_WASTE)
        continue;

      InlayRect kept = side_rect (step, job->cutting.kerf, !step->from_far_edge);

      step->fence = step->cut.axis == INLAY_AXIS_X ? kept.length : kept.width;
      step->from_far_edge = !step->from_far_edge;
    }
  mark_runs (steps);
  return steps;
}

char *
inlay_cut_side_name (InlayCutSide side)
{
  switch (side.kind)
    {
    case INLAY_SIDE_WASTE:
      return g_strdup (C_ ("side of a cut", "waste"));
    case INLAY_SIDE_OFFCUT:
      return g_strdup (C_ ("side of a cut", "offcut"));
    case INLAY_SIDE_PIECE:
      return inlay_piece_number (side.number);
    case INLAY_SIDE_SET_ASIDE:
      return inlay_panel_letters (side.number);
    case INLAY_SIDE_NEXT:
      /* Translators: this side stays on the saw for the next cut. Keep it short. */
      return g_strdup (C_ ("side of a cut", "next cut"));
    case INLAY_SIDE_ROLL:
      return g_strdup (C_ ("side of a cut", "roll"));
    }
  g_assert_not_reached ();
}

gboolean
inlay_step_takes_off (const InlaySawStep *step)
{
  return step->trim > 0;
}

InlayEdge
inlay_step_edge (const InlaySawStep *step)
{
  gboolean is_far = inlay_step_takes_off (step) ? !step->from_far_edge : step->from_far_edge;

  if (step->cut.axis == INLAY_AXIS_X)
    return is_far ? INLAY_EDGE_RIGHT : INLAY_EDGE_LEFT;
  return is_far ? INLAY_EDGE_TOP : INLAY_EDGE_BOTTOM;
}

const char *
inlay_describe_cut_kind (const InlaySawStep *step)
{
  switch (step->kind)
    {
    case INLAY_STEP_TRIM:
      return C_ ("cut", "Trim");
    case INLAY_STEP_RIP:
      /* Translators: a cut along the longer side of the panel on the saw. */
      return C_ ("cut", "Rip");
    case INLAY_STEP_CROSSCUT:
      /* Translators: a cut along the shorter side of the panel on the saw. */
      return C_ ("cut", "Crosscut");
    }
  g_assert_not_reached ();
}
