/* The one ranking of plans, which every solver of pieces on stock uses.
 *
 * The first of these terms in which two plans differ decides between them:
 *
 * 1. The better plan leaves out less value. A piece's value is what a fill job asks for (area,
 *    count or value), and in any other job it is the piece's true area, without the kerf.
 * 2. The better plan has the lower search cost. That is the cost of its stock, with ties going to
 *    the smaller stock area (see stock-cost.h). On a roll it is the length used.
 * 3. The better plan has the less effort at the saw, once its offcut is taken off at the rate that
 *    the job's priority sets (see inlay_sawing_weights()). Only the largest offcut of a plan
 * counts, and only if it has the job's least size and holds no defect.
 *
 * A solver that gives no rate has the larger offcut first and then the fewer cuts, or the other way
 * round if the priority is the least sawing.
 *
 * A solver fills in an InlayPlanMeasures and calls inlay_ranking_rate(). Nothing here depends on
 * the shape of the pieces or on the form of the stock. */

#pragma once

#include "engine/island.h"
#include "model/job.h"

/* These index InlayIndividual.rank. Only ranking.c knows the order of the later ranks. */
enum
{
  INLAY_RANK_LEFT_OUT,
  INLAY_RANK_COST,
};

/* Each solver chooses its own units, and leaves a term at 0 if it does not measure it. */
typedef struct
{
  /* This is the objective as the user sees it. It takes no part in the ranking. */
  double score;
  double value_left_out;
  double search_cost;
  /* The size of the largest offcut must be a whole number of the solver's units. */
  double offcut;
  /* The whole part counts the cuts. A fraction only settles ties that all other terms leave. */
  double cuts;
  /* One unit of offcut is worth this much. If it is above 0, `cuts` holds the whole effort. */
  double offcut_rate;
} InlayPlanMeasures;

/* No plan is better than these limits. */
typedef struct
{
  /* This bounds the objective as the user sees it. */
  double score;
  /* This bounds the search cost of a plan that places every piece. */
  double search_cost;
} InlayPlanBounds;

/* Two costs that differ by less than this share are equal but for rounding. */
#define INLAY_COST_TOLERANCE 1e-11

/* Returns the individual for a plan with these measures. The individual takes over `genome`. */
InlayIndividual inlay_ranking_rate (const InlayJob *job, const InlayPlanMeasures *measures,
                                    gpointer genome);

/* Returns the offcut that was given to inlay_ranking_rate(). */
double inlay_ranking_get_offcut (const InlayJob *job, const InlayIndividual *rated);

/* Returns the same plan ranked for a population: `fitness`, of which more is better, takes the
 * place of the offcut and the cuts. */
InlayIndividual inlay_ranking_with_fitness (const InlayIndividual *rated, double fitness);

/* Returns whether `after` beats `before` by the value left out or by the search cost. */
gboolean inlay_ranking_is_gain (const InlayIndividual *before, const InlayIndividual *after);

/* Returns whether no plan can place more value or, unless the job is a fill job, cost less. */
gboolean inlay_ranking_meets_bounds (const InlayJob *job, const InlayPlanBounds *bounds,
                                     const InlayIndividual *rated);

/* Rounds a sum of stock costs, so that two mixes of stock with the same cost rank as equal. */
double inlay_ranking_round_cost (double sum);

/* Returns whether `cost` is at most `limit`, allowing for rounding. */
static inline gboolean
inlay_cost_is_within (double cost, double limit)
{
  return cost <= limit * (1 + INLAY_COST_TOLERANCE);
}
