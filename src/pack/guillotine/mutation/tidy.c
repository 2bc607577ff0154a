#include "pack/common/stock-trade.h"
#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"
#include "tune.h"

/* The annealing gets this much work for each piece. */
#define WORK TUNE (W, 5000)
/* The temperature is in steps of effort. */
#define FIRST_TEMPERATURE TUNE (T0, 1.2)
#define LAST_TEMPERATURE TUNE (T1, 0.3)

static gboolean
begin (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  const InlayPatternList *solution = mutation->subproblem->solution;

  inlay_mutation_load (mutation, solution);
  if (mutation->rules->is_roll)
    batch->trees[0]->limit[INLAY_AXIS_X] = inlay_pattern_list_get (solution, 0)->reach[INLAY_AXIS_X];
  if (mutation->spare_stock != INLAY_NO_STOCK)
    inlay_batch_add_tree (batch, mutation->spare_stock);
  inlay_mutation_start_annealing (mutation, WORK);
  mutation->min_loss = inlay_batch_start_tidying (batch, mutation->offcut);
  return TRUE;
}

static gboolean
step (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  double progress = inlay_mutation_progress (mutation);
  float temperature = (float) (FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * progress);

  for (guint64 end = batch->work + INLAY_STEP_WORK; progress < 1 && batch->work < end;)
    if (inlay_move_to_tidy (batch, temperature) && batch->sawing_loss < mutation->min_loss)
      {
        mutation->min_loss = batch->sawing_loss;
        mutation->is_unreported = TRUE;
        inlay_batch_save (batch);
      }
  return progress < 1;
}

const InlayMutationFuncs inlay_mutation_tidy = { begin, step };
