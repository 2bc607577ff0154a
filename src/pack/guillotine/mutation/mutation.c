#include "pack/guillotine/mutation/mutation.h"

#include <math.h>

#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/shelves.h"
#include "pack/guillotine/tree/layout.h"

/* This temperature, in mean pieces, suits loose plans. */
#define FIRST_TEMPERATURE 0.08
/* Tight plans need a lower temperature, so each mutation halves it up to this many times. */
#define MAX_HALVINGS 2.5
#define COOLING 0.15
/* With these changes in each step, a piece that always waits comes to weigh 1.5 times its area. */
#define WEIGHT_RISE 0.001F
#define WEIGHT_FALL 0.002F
/* Setting up or reporting counts as this much work for each piece. */
#define WORK_PER_PIECE 60
/* Sums of floats drift by less than this. */
#define SAME_LOSS 1e-5

InlayMutation *
inlay_mutation_new (const InlayMutationFuncs *funcs, InlaySubproblem *subproblem,
                    InlayRandom *random)
{
  InlayMutation *mutation = g_new0 (InlayMutation, 1);

  mutation->funcs = funcs;
  mutation->subproblem = subproblem;
  mutation->rules = subproblem->rules;
  mutation->batch = inlay_batch_new (subproblem->rules, random);
  mutation->batch->work = (guint64) WORK_PER_PIECE * subproblem->problem.n_pieces;
  mutation->effort = 1;
  mutation->temperature_factor = (float) exp2 (-MAX_HALVINGS * inlay_random_unit (random));
  mutation->cost_to_beat = INFINITY;
  return mutation;
}

void
inlay_mutation_free (InlayMutation *mutation)
{
  if (mutation->funcs->free_state != NULL)
    g_clear_pointer (&mutation->state, mutation->funcs->free_state);
  g_clear_pointer (&mutation->result, g_ptr_array_unref);
  g_clear_pointer (&mutation->known, g_ptr_array_unref);
  inlay_batch_free (mutation->batch);
  inlay_subproblem_free (mutation->subproblem);
  g_free (mutation);
}

void
inlay_mutation_load (InlayMutation *mutation, const InlayPatternList *solution)
{
  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);

      inlay_pattern_to_tree (sheet, mutation->rules,
                             inlay_batch_add_tree (mutation->batch, sheet->stock));
    }
}

void
inlay_mutation_remove_misfits (InlayMutation *mutation, InlayTree *tree)
{
  g_autoptr (GArray) removed = g_array_new (FALSE, FALSE, sizeof (guint));

  inlay_tree_make_valid (tree, mutation->rules, removed);
  for (guint i = 0; i < removed->len; i++)
    inlay_batch_add_waiting (mutation->batch, g_array_index (removed, guint, i), 1);
}

void
inlay_mutation_start_annealing (InlayMutation *mutation, double work)
{
  InlayBatch *batch = mutation->batch;

  for (guint i = 0; i < batch->n_trees; i++)
    {
      inlay_tree_find_spaces (batch->trees[i], mutation->rules);
      batch->versions[i].unsaved = TRUE;
    }
  inlay_batch_save (batch);
  batch->work += 4 * (guint64) mutation->rules->problem->n_pieces;
  mutation->min_loss = INFINITY;
  mutation->began = batch->work;
  mutation->budget = (guint64) (work * mutation->effort * mutation->rules->problem->n_pieces);
}

double
inlay_mutation_progress (const InlayMutation *mutation)
{
  return (double) (mutation->batch->work - mutation->began) / (double) mutation->budget;
}

gboolean
inlay_mutation_note_loss (InlayMutation *mutation, double loss)
{
  if (loss > mutation->min_loss - SAME_LOSS && mutation->batch->n_waiting > 0)
    return FALSE;
  mutation->min_loss = loss;
  inlay_batch_save (mutation->batch);
  return TRUE;
}

static double
area_waiting (const InlayBatch *batch)
{
  double area = 0;

  for (guint i = 0; i < batch->n_waiting; i++)
    area +=
        batch->table->area[batch->waiting[i]] * (float) batch->table->n_waiting[batch->waiting[i]];
  return area;
}

/* Pieces that keep waiting grow heavier, until they push out others that are easier to place. */
static void
raise_waiting_weights (InlayTypeTable *table)
{
  for (guint type = 0; type < table->n_types; type++)
    table->weight[type] += (table->n_waiting[type] > 0 ? WEIGHT_RISE : 0) * table->area[type]
                           - WEIGHT_FALL * (table->weight[type] - table->area[type]);
}

gboolean
inlay_mutation_try_placing (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  float temperature =
      mutation->temperature_factor
      * (float) (FIRST_TEMPERATURE * pow (COOLING, MIN (1, inlay_mutation_progress (mutation))));

  raise_waiting_weights (batch->table);
  batch->work += batch->table->n_types / 8;
  for (guint64 end = batch->work + INLAY_STEP_WORK; batch->work < end && batch->n_waiting > 0;)
    if (inlay_move_to_place (batch, temperature))
      inlay_mutation_note_loss (mutation, area_waiting (batch));
  return batch->n_waiting == 0;
}

void
inlay_mutation_report (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  InlayPatternList *solution = inlay_pattern_list_new ();

  for (guint i = 0; i < batch->n_trees; i++)
    inlay_pattern_list_add_tree (solution, batch->versions[i].saved, mutation->rules);

  g_autoptr (InlayRemaining) remaining = inlay_remaining_new (mutation->rules, solution);

  inlay_shelves_add (solution, remaining, mutation->rules);
  g_clear_pointer (&mutation->result, g_ptr_array_unref);
  mutation->result = solution;
  mutation->is_unreported = FALSE;
  batch->work += (guint64) WORK_PER_PIECE * mutation->rules->problem->n_pieces;
}

InlayPatternList *
inlay_mutation_collect (InlayMutation *mutation)
{
  if (mutation->is_unreported)
    inlay_mutation_report (mutation);
  return g_steal_pointer (&mutation->result);
}
