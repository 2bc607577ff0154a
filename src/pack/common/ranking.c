#include "pack/common/ranking.h"

#include <math.h>

#include "model/saw/effort.h"

/* A cost keeps this many bits, which drops the noise of a sum and stays within the tolerance. */
#define COST_BITS 40
/* The value of a fill job and its bound are sums that are good to about 12 digits. */
#define VALUE_TOLERANCE 1e-12

enum
{
  RANK_THIRD = INLAY_RANK_COST + 1,
  RANK_FOURTH,
};

G_STATIC_ASSERT (RANK_FOURTH < INLAY_N_RANKS);

InlayIndividual
inlay_ranking_rate (const InlayJob *job, const InlayPlanMeasures *measures, gpointer genome)
{
  InlayIndividual rated = { .genome = genome, .score = measures->score };

  rated.rank[INLAY_RANK_LEFT_OUT] = measures->value_left_out;
  rated.rank[INLAY_RANK_COST] = measures->search_cost;
  if (measures->offcut_rate > 0)
    {
      rated.rank[RANK_THIRD] = measures->cuts - measures->offcut_rate * measures->offcut;
      rated.rank[RANK_FOURTH] = -measures->offcut;
    }
  else if (inlay_cutting_get_priority (&job->cutting) == INLAY_PRIORITY_LEAST_SAWING)
    {
      double whole_cuts = floor (measures->cuts);

      /* The offcut is a whole number, so it outweighs the fraction that shares its rank. */
      rated.rank[RANK_THIRD] = whole_cuts;
      rated.rank[RANK_FOURTH] = -measures->offcut + (measures->cuts - whole_cuts);
    }
  else
    {
      rated.rank[RANK_THIRD] = -measures->offcut;
      rated.rank[RANK_FOURTH] = measures->cuts;
    }
  return rated;
}

double
inlay_ranking_get_offcut (const InlayJob *job, const InlayIndividual *rated)
{
  /* Only an offcut can make a rank negative, and the last such rank holds it alone. */
  if (rated->rank[RANK_FOURTH] < 0)
    return ceil (-rated->rank[RANK_FOURTH]);
  return MAX (-rated->rank[RANK_THIRD], 0);
}

InlayIndividual
inlay_ranking_with_fitness (const InlayIndividual *rated, double fitness)
{
  InlayIndividual member = *rated;

  member.rank[RANK_THIRD] = -fitness;
  member.rank[RANK_FOURTH] = 0;
  return member;
}

gboolean
inlay_ranking_is_gain (const InlayIndividual *before, const InlayIndividual *after)
{
  if (after->rank[INLAY_RANK_LEFT_OUT] != before->rank[INLAY_RANK_LEFT_OUT])
    return after->rank[INLAY_RANK_LEFT_OUT] < before->rank[INLAY_RANK_LEFT_OUT];
  return after->rank[INLAY_RANK_COST] < before->rank[INLAY_RANK_COST];
}

gboolean
inlay_ranking_meets_bounds (const InlayJob *job, const InlayPlanBounds *bounds,
                            const InlayIndividual *rated)
{
  gboolean is_complete = rated->rank[INLAY_RANK_LEFT_OUT] == 0;

  if (job->goal == INLAY_GOAL_FILL)
    return is_complete || rated->score >= bounds->score * (1 - VALUE_TOLERANCE);
  return is_complete && inlay_cost_is_within (rated->rank[INLAY_RANK_COST], bounds->search_cost);
}

double
inlay_ranking_round_cost (double sum)
{
  int exponent;
  double fraction = frexp (sum, &exponent);

  return ldexp (round (ldexp (fraction, COST_BITS)), exponent - COST_BITS);
}
