#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/stock-trade.h"

/* For each piece: enough for an easy saving. */
#define WORK 10000

static void
move_sheet (InlayErrand *errand, const InlayPattern *sheet, guint bin)
{
  InlayTree *tree;

  if (bin == INLAY_NO_BIN)
    {
      INLAY_FOR_PIECES (piece, sheet->nodes)
        inlay_batch_add_waiting (errand->batch, piece->type, 1);
      return;
    }
  tree = inlay_batch_add_tree (errand->batch, bin);
  if (bin == sheet->bin)
    inlay_pattern_to_tree (sheet, errand->rules, tree);
  else
    {
      inlay_tree_set_nodes (tree, sheet->nodes, sheet->axis);
      inlay_errand_evict (errand, tree);
    }
}

static gboolean
begin (InlayErrand *errand)
{
  const InlayScheme *scheme = errand->excerpt->scheme;
  InlayBatch *batch = errand->batch;
  g_autoptr (GArray) mix =
      inlay_mix_choose (scheme, errand->rules, errand->price_goal, batch->random);

  for (guint i = 0; i < mix->len; i++)
    if (i < scheme->len)
      move_sheet (errand, inlay_scheme_sheet (scheme, i), g_array_index (mix, guint, i));
    else
      inlay_batch_add_tree (batch, g_array_index (mix, guint, i));
  inlay_errand_heat (errand, WORK);
  return batch->n_trees > 0;
}

static gboolean
step (InlayErrand *errand)
{
  if (!inlay_errand_try_placing (errand) && inlay_errand_progress (errand) < 1)
    return TRUE;
  inlay_errand_report (errand);
  return FALSE;
}

const InlayErrandKind inlay_errand_squeeze = { begin, step };
