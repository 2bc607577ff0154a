/* The island model: populations evolve side by side, and are synchronised between generations. Each
 * has its own random stream, so the number of threads does not change the result. */

#pragma once

#include "engine/island.h"
#include "engine/thread-pool.h"

typedef struct
{
  const InlaySpecies *species;
  gpointer problem;
  guint n_islands;
  guint64 seed;
  InlayThreadPool *pool; /* It must outlive the evolution. */
  const InlayStop *stop; /* It must outlive the evolution. */
} InlayEvolutionSetup;

typedef struct InlayEvolution InlayEvolution;

/* Makes generation 0. */
InlayEvolution *inlay_evolution_new (const InlayEvolutionSetup *setup);
void inlay_evolution_free (InlayEvolution *evolution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayEvolution, inlay_evolution_free)

/* Makes the next generation. Returns TRUE if it brought a new champion. */
gboolean inlay_evolution_step (InlayEvolution *evolution);

/* Returns the best individual so far. The pointer is valid until the next step. */
const InlayIndividual *inlay_evolution_champion (const InlayEvolution *evolution);
/* Returns the number of evaluations on all islands so far. */
guint64 inlay_evolution_evaluations (const InlayEvolution *evolution);
/* Returns the number of members on all islands. */
guint inlay_evolution_size (const InlayEvolution *evolution);
/* Returns a member, counting through the islands in turn. `index` must be below the size. */
const InlayIndividual *inlay_evolution_member (const InlayEvolution *evolution, guint index);
/* Returns one of the islands. */
const InlayIsland *inlay_evolution_island (const InlayEvolution *evolution, guint index);
/* Returns the members' mean score, or the champion's score if there are no members. */
double inlay_evolution_mean_score (const InlayEvolution *evolution);
/* Returns the mean distance in a sample of pairs of members. */
double inlay_evolution_diversity (const InlayEvolution *evolution);
