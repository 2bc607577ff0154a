#include "solve/part-search.h"

#include <math.h>

/* A score and a bound that are sums of the same numbers in another order differ by less. */
#define SAME_SCORE 1e-12

static gboolean
places_everything (const InlayPartSearch *part_search)
{
  g_autoptr (InlayPlan) plan = part_search->search.to_plan (part_search->search.problem,
                                                            part_search->state.champion->genome);
  gint64 missing = 0;

  for (guint row = 0; row < part_search->job->pieces->len; row++)
    missing += inlay_job_piece (part_search->job, row)->quantity;
  for (guint i = 0; i < plan->sheets->len; i++)
    missing -=
        (gint64) inlay_plan_sheet (plan, i)->count * inlay_plan_sheet (plan, i)->placements->len;
  return missing == 0;
}

static gboolean
meets_bound (const InlayPartSearch *part_search)
{
  double bound = part_search->search.bound;

  if (!isfinite (bound)
      || fabs (part_search->state.champion->score - bound) > SAME_SCORE * fabs (bound))
    return FALSE;
  if (part_search->job->goal == INLAY_GOAL_CHEAPEST_STOCK
      && part_search->search.is_tie_settled != NULL
      && !part_search->search.is_tie_settled (part_search->search.problem,
                                              part_search->state.champion))
    return FALSE;
  return part_search->job->goal == INLAY_GOAL_FILL || places_everything (part_search);
}

static void
update_state (InlayPartSearch *part_search, gboolean improved)
{
  part_search->state.champion = inlay_evolution_champion (part_search->evolution);
  part_search->state.evaluations = inlay_evolution_evaluations (part_search->evolution);
  if (improved)
    {
      part_search->state.improved_at = part_search->state.generation;
      part_search->proven = part_search->proven || meets_bound (part_search);
    }
  part_search->status =
      part_search->search.get_status (part_search->search.problem, &part_search->state);
}

InlayPartSearch *
inlay_part_search_new (const InlayMethod *method, const InlaySearchInput *input,
                       InlayEvolutionSetup setup)
{
  InlayPartSearch *part_search = g_new0 (InlayPartSearch, 1);

  part_search->job = input->job;
  part_search->search = method->start (input);
  setup.species = part_search->search.species;
  setup.problem = part_search->search.problem;
  setup.n_islands = part_search->search.n_islands;
  part_search->evolution = inlay_evolution_new (&setup);
  update_state (part_search, TRUE);
  return part_search;
}

void
inlay_part_search_free (InlayPartSearch *part_search)
{
  inlay_evolution_free (part_search->evolution);
  part_search->search.free_problem (part_search->search.problem);
  g_free (part_search);
}

gboolean
inlay_part_search_step (InlayPartSearch *part_search)
{
  double score = part_search->state.champion->score;
  gboolean improved = inlay_evolution_step (part_search->evolution);

  part_search->state.generation++;
  if (inlay_evolution_champion (part_search->evolution)->score != score)
    part_search->state.scored_at = part_search->state.generation;
  update_state (part_search, improved);
  return improved;
}
