#include "solve/part-search.h"

#include <math.h>

/* A score and a bound that are sums of the same numbers in another order differ by less. */
#define SAME_SCORE 1e-12

static gboolean
places_everything (const InlayStrand *strand)
{
  g_autoptr (InlayPlan) plan =
      strand->search.to_plan (strand->search.problem, strand->state.champion->genome);
  gint64 missing = 0;

  for (guint row = 0; row < strand->job->pieces->len; row++)
    missing += inlay_job_piece (strand->job, row)->quantity;
  for (guint i = 0; i < plan->sheets->len; i++)
    missing -=
        (gint64) inlay_plan_sheet (plan, i)->count * inlay_plan_sheet (plan, i)->placements->len;
  return missing == 0;
}

static gboolean
meets_bound (const InlayStrand *strand)
{
  double bound = strand->search.bound;

  if (!isfinite (bound) || fabs (strand->state.champion->score - bound) > SAME_SCORE * fabs (bound))
    return FALSE;
  if (strand->job->kind == INLAY_KIND_SHEETS && strand->search.is_tie_settled != NULL
      && !strand->search.is_tie_settled (strand->search.problem, strand->state.champion))
    return FALSE;
  return strand->job->kind == INLAY_KIND_FILL || places_everything (strand);
}

static void
take_stock (InlayStrand *strand, gboolean improved)
{
  strand->state.champion = inlay_evolution_champion (strand->evolution);
  strand->state.evaluations = inlay_evolution_evaluations (strand->evolution);
  if (improved)
    {
      strand->state.improved_at = strand->state.generation;
      strand->proven = strand->proven || meets_bound (strand);
    }
  strand->verdict = strand->search.judge (strand->search.problem, &strand->state);
}

InlayStrand *
inlay_strand_new (const InlayMethod *method, const InlaySearchInput *input,
                  InlayEvolutionSetup setup)
{
  InlayStrand *strand = g_new0 (InlayStrand, 1);

  strand->job = input->job;
  strand->search = method->start (input);
  setup.species = strand->search.species;
  setup.problem = strand->search.problem;
  setup.n_islands = strand->search.n_islands;
  strand->evolution = inlay_evolution_new (&setup);
  take_stock (strand, TRUE);
  return strand;
}

void
inlay_strand_free (InlayStrand *strand)
{
  inlay_evolution_free (strand->evolution);
  strand->search.free_problem (strand->search.problem);
  g_free (strand);
}

gboolean
inlay_strand_step (InlayStrand *strand)
{
  double score = strand->state.champion->score;
  gboolean improved = inlay_evolution_step (strand->evolution);

  strand->state.generation++;
  if (inlay_evolution_champion (strand->evolution)->score != score)
    strand->state.scored_at = strand->state.generation;
  take_stock (strand, improved);
  return improved;
}
