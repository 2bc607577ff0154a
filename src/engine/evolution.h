/* Islands that evolve side by side and meet between generations. Each has its own random stream,
 * so the number of threads changes nothing. */

#pragma once

#include "engine/island.h"
#include "engine/thread-pool.h"

typedef struct
{
  const InlaySpecies *species;
  gpointer problem;
  guint n_islands;
  guint64 seed;
  InlayThreadPool *pool; /* must outlive the evolution, as must `stop` */
  const InlayStop *stop;
} InlayEvolutionSetup;

typedef struct InlayEvolution InlayEvolution;

/* Makes generation 0. */
InlayEvolution *inlay_evolution_new (const InlayEvolutionSetup *setup);
void inlay_evolution_free (InlayEvolution *evolution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayEvolution, inlay_evolution_free)

/* Makes the next generation, and says whether it brought a new champion. */
gboolean inlay_evolution_step (InlayEvolution *evolution);

/* Holds until the next step. */
const InlayIndividual *inlay_evolution_champion (const InlayEvolution *evolution);
guint64 inlay_evolution_evaluations (const InlayEvolution *evolution);
guint inlay_evolution_size (const InlayEvolution *evolution);
/* Counts through the islands' members; `index` is below the size. */
const InlayIndividual *inlay_evolution_member (const InlayEvolution *evolution, guint index);
double inlay_evolution_mean_score (const InlayEvolution *evolution);
/* The mean distance in a sample of pairs of members. */
double inlay_evolution_diversity (const InlayEvolution *evolution);
