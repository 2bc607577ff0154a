#include "pack/common/stock-trade.h"
#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"

/* The annealing gets this much work for each piece. Many short runs gain more than a few long
 * ones. */
#define WORK 2000
/* The temperature is in cuts. Half or twice this value leaves more of them. */
#define FIRST_TEMPERATURE 0.3

static gboolean
begin (InlayMutation *mutation)
{
  inlay_mutation_load (mutation, mutation->subproblem->solution);
  for (guint i = 0; i < mutation->batch->n_trees; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (mutation->subproblem->solution, i);
      InlayTree *tree = mutation->batch->trees[i];

      if (inlay_pack_is_roll (mutation->rules->problem))
        tree->limit[INLAY_AXIS_X] = sheet->reach[INLAY_AXIS_X];
      else if (sheet->end_is_offcut && sheet->offcut == mutation->offcut)
        {
          tree->limit[sheet->end_axis] = sheet->reach[sheet->end_axis];
          tree->axis_is_free = FALSE;
        }
    }
  if (mutation->spare_stock != INLAY_NO_STOCK)
    inlay_batch_add_tree (mutation->batch, mutation->spare_stock);
  inlay_mutation_start_annealing (mutation, WORK);
  return TRUE;
}

static gboolean
step (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  double progress = inlay_mutation_progress (mutation);

  if (progress >= 1)
    {
      inlay_mutation_report (mutation);
      return FALSE;
    }
  for (guint64 end = batch->work + INLAY_STEP_WORK; batch->work < end;)
    inlay_move_to_tidy (batch, (float) (FIRST_TEMPERATURE * (1 - progress)));
  inlay_batch_save (batch);
  return TRUE;
}

const InlayMutationFuncs inlay_mutation_tidy = { begin, step };
