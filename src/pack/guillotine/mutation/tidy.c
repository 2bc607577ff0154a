#include "pack/common/stock-trade.h"
#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/tree/layout.h"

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

/* Adds the spare sheet. Single pieces would never move there, since each takes more cuts alone, so
 * it starts with about half of the first sheet's strips. */
static void
add_spare (InlayMutation *mutation)
{
  InlayTree *spare = inlay_batch_add_tree (mutation->batch, mutation->spare_stock);
  InlayTree *first = mutation->batch->trees[0];
  g_autoptr (InlayTree) whole = inlay_tree_new ();
  g_autofree guint *kept = g_new (guint, first->nodes->span);
  g_autofree guint *moved = g_new (guint, first->nodes->span);
  guint n_kept = 0, n_moved = 0;

  if (first->stock != spare->stock || inlay_tree_needs_check (first, mutation->rules))
    return;
  inlay_tree_copy (whole, first);
  INLAY_FOR_CHILDREN (strip, whole->nodes)
    *(n_kept > n_moved ? &moved[n_moved++] : &kept[n_kept++]) = (guint) (strip - whole->nodes);
  kept[n_kept] = moved[n_moved] = G_MAXUINT;
  inlay_tree_copy_without (first, whole, moved);
  inlay_tree_copy_without (spare, whole, kept);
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
    add_spare (mutation);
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
