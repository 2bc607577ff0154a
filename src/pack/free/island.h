/* Runs one island: it chooses a target and parents, improves a child by local search, and adds the
 * child to the population. */

#pragma once

#include "pack/common/stop-rule.h"
#include "pack/free/solution.h"

/* All islands share this state, which changes only between generations. */
typedef struct
{
  InlayPackProblem *problem;
  InlayPlanBounds bounds;
  InlayStopRule stop_rule;
  gboolean vectorised;
  gboolean crosses;
  /* This is the best solution of all islands. */
  InlayIndividual best;
} InlayFreeShared;

typedef struct InlayFreeIsland InlayFreeIsland;

/* The island's problem must be an InlayFreeShared. */
InlayFreeIsland *inlay_free_island_new (InlayIsland *island);
void inlay_free_island_free (InlayFreeIsland *self);

/* Does a generation's work. A child may take many generations. */
void inlay_free_island_run (InlayFreeIsland *self);
