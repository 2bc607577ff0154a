/* What all islands of a guillotine search share. It changes only between generations. */

#pragma once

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
  /* Too large for an island to see whole: all then work on different sheets of `fittest`. */
  gboolean is_partitioned;

  InlayIndividual best;    /* for the user */
  InlayIndividual fittest; /* to breed from: see inlay_scheme_fitness() */

  InlayPatternList *known; /* sheets that dives have found useful */
  InlayPatternList
      *new_patterns; /* sheets that dives into the whole job have found in the last generation */
} InlayGuillotineShared;

/* Whether no plan can place more or cost less than the best. */
static inline gboolean
inlay_guillotine_meets_bounds (const InlayGuillotineShared *shared)
{
  return inlay_ranking_meets_bounds (shared->problem->job, &shared->bounds, &shared->best);
}
