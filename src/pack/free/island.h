/* The life of an island: it chooses an aim and parents, has a child raised, and takes it in. */

#pragma once

#include "pack/common/stop-rule.h"
#include "pack/free/solution.h"

/* What the islands have in common. It changes only between generations. */
typedef struct
{
  InlayPackProblem *problem;
  InlayPlanBounds bounds;
  InlayStopRule stop_rule;
  gboolean vectorised;
  gboolean crosses;
  InlayIndividual best; /* the best layout of all islands */
} InlayFreeShared;

typedef struct InlayFreeIsland InlayFreeIsland;

/* The island's problem is an InlayCommons. */
InlayFreeIsland *inlay_free_island_new (InlayIsland *island);
void inlay_free_island_free (InlayFreeIsland *self);

/* Does a generation's work. A child may take many generations. */
void inlay_free_island_run (InlayFreeIsland *self);
