/* What all islands of a guillotine search share. It changes only between generations. */

#pragma once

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
  double bound;           /* on the score */
  double min_search_cost; /* a bound on INLAY_RANK_COST */
  /* Too large for an island to see whole: all then work on different sheets of `fittest`. */
  gboolean is_partitioned;

  InlayIndividual best;    /* for the user */
  InlayIndividual fittest; /* to breed from: see inlay_scheme_fitness() */
  guint64 gained_at;       /* the generation that last lessened the loss or the price */
  InlayPatternList *known; /* sheets that dives have found useful */
  InlayPatternList
      *new_patterns; /* sheets that dives into the whole job have found in the last generation */
} InlayGuillotineShared;

/* Whether no plan can place more or cost less than the best. */
gboolean inlay_shared_meet_bound (const InlayGuillotineShared *shared);
