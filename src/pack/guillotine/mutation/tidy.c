#include "pack/common/stock-trade.h"
#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"

/* The annealing gets this much work for each piece. Three times as much gains no more. */
#define WORK 5000
/* The temperature is in steps of effort. The results change little between half and twice this. */
#define FIRST_TEMPERATURE 1.2
#define LAST_TEMPERATURE 0.3
/* Sums of the same penalties in another order differ by less than this. */
#define SAME_LOSS 1e-7

double
inlay_mutation_sawing_loss (const InlayMutation *mutation, const InlayPatternList *sheets)
{
  double effort = 0, offcut = mutation->offcut;

  for (guint i = 0; i < sheets->len; i++)
    {
      effort += inlay_pattern_list_get (sheets, i)->sawing.effort;
      offcut = MAX (offcut, inlay_pattern_list_get (sheets, i)->sawing.offcut);
    }
  return effort - mutation->rules->offcut_rate * offcut;
}

void
inlay_mutation_start_tidying (InlayMutation *mutation, const InlayPatternList *sheets,
                              double loss_to_beat)
{
  InlayBatch *batch = mutation->batch;

  inlay_batch_clear (batch);
  inlay_mutation_load (mutation, sheets);
  if (mutation->rules->is_roll)
    batch->trees[0]->limit[INLAY_AXIS_X] = inlay_pattern_list_get (sheets, 0)->reach[INLAY_AXIS_X];
  if (mutation->spare_stock != INLAY_NO_STOCK)
    inlay_batch_add_tree (batch, mutation->spare_stock);
  inlay_mutation_start_annealing (mutation, WORK);
  inlay_batch_start_tidying (batch, mutation->offcut);
  mutation->min_loss = loss_to_beat;
}

static gboolean
begin (InlayMutation *mutation)
{
  const InlayPatternList *sheets = mutation->subproblem->solution;

  inlay_mutation_start_tidying (mutation, sheets, inlay_mutation_sawing_loss (mutation, sheets));
  return TRUE;
}

gboolean
inlay_mutation_try_tidying (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  double progress = inlay_mutation_progress (mutation);
  float temperature =
      (float) (FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * progress);

  for (guint64 end = batch->work + INLAY_STEP_WORK; progress < 1 && batch->work < end;)
    if (inlay_move_to_tidy (batch, temperature)
        && batch->sawing_loss < mutation->min_loss - SAME_LOSS)
      {
        mutation->min_loss = batch->sawing_loss;
        mutation->is_unreported = TRUE;
        inlay_batch_save (batch);
      }
  return progress < 1;
}

const InlayMutationFuncs inlay_mutation_tidy = { begin, inlay_mutation_try_tidying };
