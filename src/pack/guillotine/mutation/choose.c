#include <math.h>

#include "pack/guillotine/anneal/anneal.h"
#include "pack/guillotine/mutation/mutation.h"

/* This temperature, in mean pieces, is high enough to swap a piece for one of less value. */
#define FIRST_TEMPERATURE 0.15
#define COOLING 0.1
/* The annealing gets this much work for each piece. */
#define WORK 10000
/* At most this many unused sheets are added, since more would only thin out the search. */
#define MAX_EMPTY_SHEETS 4
/* With no more types waiting than this, most moves try them all. */
#define FEW_WAITING 6

/* Scales the values so that a unit of area holds a weight of 1 on the sheets as they are. */
static void
weigh_types (InlayMutation *mutation)
{
  const InlayPackProblem *problem = mutation->rules->problem;
  const InlayPatternList *solution = mutation->subproblem->solution;
  double value = 0, area = 0, scale = mutation->rules->scale;

  for (guint i = 0; i < solution->len; i++)
    {
      value += inlay_pattern_list_get (solution, i)->value;
      area += inlay_pattern_list_get (solution, i)->area;
    }
  if (value == 0)
    {
      area = problem->area;
      for (guint type = 0; type < problem->n_types; type++)
        value += problem->types[type].count * inlay_pack_type_value (problem, type);
    }
  area *= scale * scale;
  for (guint type = 0; type < problem->n_types && value > 0; type++)
    mutation->batch->table->weight[type] =
        (float) (inlay_pack_type_value (problem, type) / value * area);
  mutation->batch->mass_penalty =
      mutation->rules->max_mass > 0 ? (float) (area / mutation->rules->max_mass) : 0;
}

static gboolean
begin (InlayMutation *mutation)
{
  const InlayPackProblem *problem = mutation->rules->problem;
  g_autoptr (InlayRemaining) remaining =
      inlay_remaining_new (mutation->rules, mutation->subproblem->solution);
  InlayBatch *batch = mutation->batch;

  inlay_mutation_load (mutation, mutation->subproblem->solution);
  for (guint i = 0, n_added = 0; i < 4 * MAX_EMPTY_SHEETS && n_added < MAX_EMPTY_SHEETS; i++)
    {
      guint stock = inlay_random_below (batch->random, problem->n_stocks);

      if (remaining->sheets[stock] > 0)
        {
          remaining->sheets[stock]--;
          inlay_batch_add_tree (batch, stock);
          n_added++;
        }
    }
  for (guint type = 0; type < problem->n_types; type++)
    inlay_batch_add_waiting (batch, type, (int) remaining->pieces[type]);
  batch->mass_left = remaining->mass;
  weigh_types (mutation);
  inlay_mutation_start_annealing (mutation, WORK);
  mutation->min_loss = 0;
  return batch->n_trees > 0 && batch->n_waiting > 0;
}

static gboolean
step (InlayMutation *mutation)
{
  InlayBatch *batch = mutation->batch;
  double progress = inlay_mutation_progress (mutation);
  float temperature = (float) (FIRST_TEMPERATURE * pow (COOLING, progress));

  for (guint64 end = batch->work + INLAY_STEP_WORK; batch->work < end && batch->n_waiting > 0;)
    {
      gboolean places =
          inlay_random_chance (batch->random, batch->n_waiting <= FEW_WAITING ? 0.8 : 0.3);

      if (places ? inlay_move_to_place (batch, temperature)
                 : inlay_move_to_choose (batch, temperature, 1))
        mutation->is_unreported |= inlay_mutation_note_loss (mutation, batch->weight_waiting);
    }
  return progress < 1 && batch->n_waiting > 0;
}

const InlayMutationFuncs inlay_mutation_choose = { begin, step };
