/* The life of an island: it chooses an aim and parents, has a child raised, and takes it in. */

#pragma once

#include "pack/free/solution.h"

/* What the islands have in common. It changes only between generations. */
typedef struct
{
  InlayPackProblem *problem;
  double bound;           /* on the score */
  double min_search_cost; /* a bound on INLAY_LAYOUT_PRICE */
  guint64 tie_won_at;     /* the generation that last lowered the price at an equal score */
  gboolean crosses;
  InlayIndividual best; /* the best layout of all islands */
} InlayFreeShared;

/* Whether the bound leaves nothing to gain but a larger offcut. */
gboolean inlay_shared_bound_met (const InlayFreeShared *shared, const InlayIndividual *individual);

typedef struct InlayFreeIsland InlayFreeIsland;

/* The island's problem is an InlayCommons. */
InlayFreeIsland *inlay_free_island_new (InlayIsland *island);
void inlay_free_island_free (InlayFreeIsland *self);

/* Does a generation's work. A child may take many generations. */
void inlay_free_island_run (InlayFreeIsland *self);
