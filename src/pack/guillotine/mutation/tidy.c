#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"

/* For each piece. Many short errands did better than a few long ones. */
#define WORK 2000
/* In cuts. Half or twice this left more of them. */
#define FIRST_TEMPERATURE 0.3

static gboolean
begin (InlayErrand *errand)
{
  inlay_errand_load (errand, errand->excerpt->scheme);
  for (guint i = 0; i < errand->batch->n_trees; i++)
    {
      const InlayPattern *sheet = inlay_scheme_sheet (errand->excerpt->scheme, i);
      InlayTree *tree = errand->batch->trees[i];

      if (errand->rules->problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
        tree->limit[INLAY_AXIS_X] = sheet->reach[INLAY_AXIS_X];
      else if (sheet->end_is_offcut && sheet->offcut == errand->offcut)
        {
          tree->limit[sheet->end_axis] = sheet->reach[sheet->end_axis];
          tree->axis_is_free = FALSE;
        }
    }
  inlay_errand_heat (errand, WORK);
  return TRUE;
}

static gboolean
step (InlayErrand *errand)
{
  InlayBatch *batch = errand->batch;
  double progress = inlay_errand_progress (errand);

  if (progress >= 1)
    {
      inlay_errand_report (errand);
      return FALSE;
    }
  for (guint64 end = batch->work + INLAY_STEP_WORK; batch->work < end;)
    inlay_move_to_tidy (batch, (float) (FIRST_TEMPERATURE * (1 - progress)));
  inlay_batch_save (batch);
  return TRUE;
}

const InlayErrandKind inlay_errand_tidy = { begin, step };
