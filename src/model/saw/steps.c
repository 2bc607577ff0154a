/* A sheet's cuts as the person at the saw meets them. */

#include "model/check/replay.h"
#include "model/extent.h"
#include "model/saw/cuts.h"
#include "model/saw/effort.h"

/* One on each edge; a roll's right one parts it from the rest of the roll. */
#define MAX_TRIM_CUTS 4

static InlaySawStep
make_step (const InlayAabb *panel, InlayCut cut, InlayLength kerf, gboolean from_far_edge)
{
  InlayLength length = cut.to - cut.from, across = panel->high[cut.axis] - panel->low[cut.axis];
  gboolean rips = length != across ? length > across : cut.axis == INLAY_AXIS_Y;

  return (InlaySawStep){
    .cut = cut,
    .kind = rips ? INLAY_STEP_RIP : INLAY_STEP_CROSSCUT,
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
      steps[n_steps].kind = INLAY_STEP_TRIM;
      steps[n_steps].trim = leaves_roll ? 0 : ABS (*edge - target);
      steps[n_steps].run_length = 1;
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

static InlayFence
fence_of_step (const InlaySawStep *step, InlayLength kerf)
{
  InlayAabb panel = inlay_aabb_from_rect (step->panel, 0);

  return inlay_fence_for_cut (&panel, step->cut.axis, step->cut.at, kerf);
}

/* Gives the steps one distance that suits them all: that of the first step if it does. */
static void
share_setting (InlaySawStep *steps, guint n_steps, const InlayFence *fence, InlayLength kerf)
{
  InlayLength distance = inlay_fence_has (fence, steps->fence)
                             ? steps->fence
                             : MAX (fence->distance[0], fence->distance[1]);

  steps->run_length = n_steps;
  for (guint i = 0; i < n_steps; i++)
    if (steps[i].fence != distance)
      {
        steps[i].from_far_edge = fence_of_step (&steps[i], kerf).distance[0] != distance;
        steps[i].fence = distance;
      }
}

static void
mark_runs (InlaySawStep *steps, guint n_steps, InlayLength kerf)
{
  for (guint first = 0, end = 0; first < n_steps; first = end)
    {
      InlayFence fence = fence_of_step (&steps[first], kerf);

      for (end = first + 1; end < n_steps; end++)
        {
          InlayFence kept = fence, next = fence_of_step (&steps[end], kerf);

          if (inlay_fence_advance (&kept, &next))
            break;
          fence = kept;
        }
      share_setting (steps + first, end - first, &fence, kerf);
    }
}

/* Numbers the panels in the order in which they are set aside. `steps` has none of the trims. */
static void
number_panels (InlaySawStep *steps, const GArray *sawn)
{
  /* For each half of each cut, this is the step that picks it up, or 0. */
  g_autofree guint *picked_up_by = g_new0 (guint, 2 * (gsize) sawn->len + 1);
  guint number = 0;

  for (guint i = 1; i < sawn->len; i++)
    {
      const InlayPanel *panel = &g_array_index (sawn, InlayPanel, i);

      if (panel->made_by != i - 1)
        picked_up_by[2 * panel->made_by + panel->beyond] = i;
    }
  for (guint half = 0; half < 2 * sawn->len; half++)
    if (picked_up_by[half] > 0)
      {
        InlaySawStep *maker = &steps[half / 2], *taker = &steps[picked_up_by[half]];

        taker->picks_up = ++number;
        maker->set_aside[maker->n_set_aside++] = (InlayPanelAside){ number, taker->panel };
      }
}

char *
inlay_panel_letters (guint number)
{
  const guint n_letters = 'Z' - 'A' + 1;
  GString *letters = g_string_new (NULL);

  for (; number > 0; number = (number - 1) / n_letters)
    g_string_prepend_c (letters, (char) ('A' + (number - 1) % n_letters));
  return g_string_free (letters, FALSE);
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
      if (inlay_job_stock (job, sheet->stock)->is_bar)
        made.kind = INLAY_STEP_CROSSCUT;
      *step = made;
    }
  if (replay->sawn->len > 0)
    {
      InlaySawStep *own = &g_array_index (steps, InlaySawStep, n_trims);

      mark_runs (own, replay->sawn->len, job->cutting.kerf);
      number_panels (own, replay->sawn);
    }
  for (guint i = 1; i < steps->len; i++)
    {
      InlaySawStep *step = &g_array_index (steps, InlaySawStep, i);

      step->turns = step->cut.axis != step[-1].cut.axis;
    }
  return steps;
}
