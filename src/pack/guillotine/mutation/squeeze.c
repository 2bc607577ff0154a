#include "pack/common/stock-trade.h"
#include "pack/guillotine/mutation/mutation.h"

/* The annealing gets this much work for each piece, which is enough for an easy saving. */
#define WORK 10000
/* The smallest saving would be the easiest, but each one upsets sheets that are slow to repair. So
 * a trade tries for up to this share of the spare area. */
#define MAX_SHARE_SAVED 0.3
/* This many random trades are enough to find the few good ones among a handful of stock sizes. */
#define N_DRAWS 100
/* A traded sheet keeps those of its pieces that still fit, so moving it does little harm. */
#define DISTURBANCE 0.02

static void
move_sheet (InlayMutation *mutation, const InlayPattern *sheet, guint stock)
{
  InlayTree *tree;

  if (stock == INLAY_NO_STOCK)
    {
      INLAY_FOR_PIECES (piece, sheet->nodes)
        inlay_batch_add_waiting (mutation->batch, piece->type, 1);
      return;
    }
  tree = inlay_batch_add_tree (mutation->batch, stock);
  if (stock == sheet->stock)
    inlay_pattern_to_tree (sheet, mutation->rules, tree);
  else
    {
      inlay_tree_set_nodes (tree, sheet->nodes, sheet->axis);
      inlay_mutation_remove_misfits (mutation, tree);
    }
}

static GArray *
choose_mix (const InlayMutation *mutation)
{
  static const InlayTradeOptions options = { N_DRAWS, INLAY_TRADE_MAX_TAKEN, MAX_SHARE_SAVED,
                                             DISTURBANCE };
  const InlayPatternList *solution = mutation->subproblem->solution;
  g_autofree InlayUsedSheet *sheets = g_new (InlayUsedSheet, solution->len);

  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);

      sheets[i] = (InlayUsedSheet){ sheet->stock, sheet->area };
    }
  return inlay_stock_trade_choose (mutation->rules->problem, sheets, solution->len,
                                   mutation->cost_to_beat, &options, mutation->batch->random);
}

static gboolean
begin (InlayMutation *mutation)
{
  const InlayPatternList *solution = mutation->subproblem->solution;
  InlayBatch *batch = mutation->batch;
  g_autoptr (GArray) mix = choose_mix (mutation);

  for (guint i = 0; i < mix->len; i++)
    if (i < solution->len)
      move_sheet (mutation, inlay_pattern_list_get (solution, i), g_array_index (mix, guint, i));
    else
      inlay_batch_add_tree (batch, g_array_index (mix, guint, i));
  inlay_mutation_start_annealing (mutation, WORK);
  return batch->n_trees > 0;
}

static gboolean
step (InlayMutation *mutation)
{
  if (!inlay_mutation_try_placing (mutation) && inlay_mutation_progress (mutation) < 1)
    return TRUE;
  inlay_mutation_report (mutation);
  return FALSE;
}

const InlayMutationFuncs inlay_mutation_squeeze = { begin, step };
