/* All islands of a guillotine search share this state, which changes only between generations. */

#pragma once

#include "pack/common/stock-trade.h"
#include "pack/common/stop-rule.h"
#include "pack/guillotine/solution.h"

typedef enum
{
  INLAY_MUTATION_DIVE,
  INLAY_MUTATION_SQUEEZE,
  INLAY_MUTATION_CHOOSE,
  INLAY_MUTATION_GATHER,
  INLAY_MUTATION_TIDY,
  INLAY_N_MUTATION_KINDS,
} InlayMutationKind;

typedef struct
{
  InlayPackProblem *problem;
  InlayCutRules *rules;
  guint n_islands;
  gboolean crosses;
  gboolean allows[INLAY_N_MUTATION_KINDS];
  InlayPlanBounds bounds;
  InlayStopRule stop_rule;
  /* This generation was the last to end. */
  guint64 generation;
  /* A partitioned job is too large for one island, so all work on different sheets of `fittest`. */
  gboolean is_partitioned;
  /* The search tries neither to place more nor to save stock. */
  gboolean only_polishes;
  /* Tidying may take a sheet of this stock, within InlayCutRules.min_search_cost. It may be
   * INLAY_NO_STOCK. */
  guint spare_stock;

  /* The user gets this solution. */
  InlayIndividual best;
  /* This solution is the best to breed from: see inlay_guillotine_solution_fitness(). */
  InlayIndividual fittest;

  /* Dives have found these patterns useful. */
  InlayPatternList *known;
  InlayPatternList
      /* Dives into the whole job found these patterns in the last generation. */
      *new_patterns;
} InlayGuillotineShared;

/* Returns whether no plan that places more or costs less than the best one is left to find. */
static inline gboolean
inlay_guillotine_meets_bounds (const InlayGuillotineShared *shared)
{
  return shared->only_polishes
         || inlay_ranking_meets_bounds (shared->problem->job, &shared->bounds, &shared->best);
}
