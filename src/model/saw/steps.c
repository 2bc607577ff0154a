/* A sheet's cuts as the person at the saw meets them. */

#include "model/check/replay.h"
#include "model/extent.h"
#include "model/saw/cuts.h"

/* One on each edge; a roll's right one parts it from the rest of the roll. */
#define MAX_TRIM_CUTS 4

static InlaySawStep
make_step (const InlayAabb *panel, InlayCut cut, InlayLength kerf, gboolean from_far_edge)
{
  return (InlaySawStep){
    .cut = cut,
    .panel = inlay_aabb_to_rect (panel),
    .fence = from_far_edge ? panel->high[cut.axis] - cut.at - kerf : cut.at - panel->low[cut.axis],
    .from_far_edge = from_far_edge,
  };
}

static guint
make_trim_steps (const InlayJob *job, const InlaySheet *sheet, InlaySawStep steps[MAX_TRIM_CUTS])
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayLength kerf = job->cutting.kerf;
  InlayAabb trimmed = inlay_sheet_panel (job, sheet);
  gboolean roll = inlay_stock_form (stock) == INLAY_FORM_ROLL;
  InlayAabb panel = { .high = { roll ? trimmed.high[0] + kerf : stock->length, stock->width } };
  guint n_steps = 0;

  /* Ending on the axis of the sheet's first cut saves a turn. */
  InlayAxis last =
      sheet->cuts->len > 0 && !roll ? g_array_index (sheet->cuts, InlayCut, 0).axis : INLAY_AXIS_Y;

  for (guint i = 0; i < MAX_TRIM_CUTS; i++)
    {
      InlayAxis axis = i < 2 ? !last : last;
      gboolean leaves_roll = roll && i == 0;
      gboolean near = (i % 2 == 0) != (roll && i < 2);
      InlayLength *edge = near ? &panel.low[axis] : &panel.high[axis];
      InlayLength target = near ? trimmed.low[axis] : trimmed.high[axis];
      InlayCut cut = { axis, near ? target - kerf : target, panel.low[!axis], panel.high[!axis] };

      if (*edge == target && !leaves_roll)
        continue;
      steps[n_steps] = make_step (&panel, cut, kerf, near);
      steps[n_steps++].is_trim = TRUE;
      *edge = target;
    }
  return n_steps;
}

InlayCutTotal
inlay_sheet_total_cuts (const InlayJob *job, const InlaySheet *sheet)
{
  InlaySawStep trims[MAX_TRIM_CUTS];
  double length = 0;

  if (sheet->cuts == NULL)
    return (InlayCutTotal){ 0 };

  guint n_trims = make_trim_steps (job, sheet, trims);

  for (guint i = 0; i < n_trims + sheet->cuts->len; i++)
    {
      const InlayCut *cut =
          i < n_trims ? &trims[i].cut : &g_array_index (sheet->cuts, InlayCut, i - n_trims);

      length += cut->to - cut->from;
    }
  return (InlayCutTotal){ (n_trims + sheet->cuts->len) * sheet->count, length * sheet->count };
}

/* Notes the step that frees each piece, and a bit for each side of a cut that holds any. */
static void
trace_pieces (const InlayJob *job, const InlaySheet *sheet, const InlayReplay *replay,
              GArray *steps, guint8 *sides_used)
{
  guint n_trims = steps->len - replay->sawn->len;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayRect rect = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));
      const InlayPanel *panel = inlay_replay_find (replay, rect);

      if (panel == NULL || (panel->made_by == INLAY_NO_CUT && n_trims == 0))
        continue;

      guint index = panel->made_by == INLAY_NO_CUT ? n_trims - 1 : n_trims + panel->made_by;
      InlaySawStep *step = &g_array_index (steps, InlaySawStep, index);

      if (step->n_freed < G_N_ELEMENTS (step->freed))
        step->freed[step->n_freed++] = i;
      while (panel->made_by != INLAY_NO_CUT && !(sides_used[panel->made_by] & 1 << panel->beyond))
        {
          sides_used[panel->made_by] |= 1 << panel->beyond;
          panel = &g_array_index (replay->sawn, InlayPanel, panel->made_by);
        }
    }
}

GArray *
inlay_sheet_saw_steps (const InlayJob *job, const InlaySheet *sheet)
{
  GArray *steps = g_array_new (FALSE, TRUE, sizeof (InlaySawStep));

  if (sheet->cuts == NULL)
    return steps;

  g_autoptr (InlayReplay) replay = inlay_replay_new (job, sheet);
  g_autofree guint8 *sides_used = g_new0 (guint8, replay->sawn->len + 1);
  InlaySawStep trims[MAX_TRIM_CUTS];
  guint n_trims = make_trim_steps (job, sheet, trims);

  g_array_append_vals (steps, trims, n_trims);
  g_array_set_size (steps, n_trims + replay->sawn->len);
  trace_pieces (job, sheet, replay, steps, sides_used);

  for (guint i = 0; i < replay->sawn->len; i++)
    {
      InlaySawStep *step = &g_array_index (steps, InlaySawStep, n_trims + i);
      const InlayAabb *panel = &g_array_index (replay->sawn, InlayPanel, i).box;
      InlayCut cut = inlay_sheet_cut (job, sheet, i);
      gboolean near_side_is_waste = sides_used[i] == 1 << TRUE || cut.at <= panel->low[cut.axis];
      InlaySawStep made = make_step (panel, cut, job->cutting.kerf, near_side_is_waste);

      made.n_freed = step->n_freed;
      memcpy (made.freed, step->freed, sizeof made.freed);
      *step = made;
    }
  for (guint i = 1; i < steps->len; i++)
    {
      InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      step->turns = step->cut.axis != step[-1].cut.axis;
    }
  return steps;
}
