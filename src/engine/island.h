/* Individuals, and the islands that they live on. Nothing here knows what a genome means. */

#pragma once

#include "engine/random.h"
#include "engine/stop.h"

#define INLAY_N_RANKS 4

typedef struct
{
  gpointer genome;
  /* Compared in order, the lower the better. Unused ranks stay 0. */
  double rank[INLAY_N_RANKS];
  /* Its objective as the user knows it, for the chart and the history. */
  double score;
  /* Set by the island when it takes the individual in. */
  GDestroyNotify free;
} InlayIndividual;

typedef struct InlayIsland InlayIsland;

/* What a genetic algorithm supplies. populate() and breed() run on many islands at once, so they
 * only read the problem; synchronise() runs alone and may change it. */
typedef struct
{
  gpointer (*copy) (gconstpointer problem, gconstpointer genome);
  GDestroyNotify free;
  /* Makes generation 0. Even when stopped, island 0 must offer at least one individual. */
  void (*populate) (InlayIsland *island);
  /* Makes the next generation. The default methods take 5 to 20 ms an island for it, counted in
   * work done and never by the clock. */
  void (*breed) (InlayIsland *island);
  /* Optional: between generations, for migration and shared state. */
  void (*synchronise) (gpointer problem, InlayIsland *const *islands, guint n_islands);
  /* From 0 for twins to 1 for nothing in common. */
  double (*distance) (gconstpointer problem, gconstpointer a, gconstpointer b);
  /* Optional: releases InlayIsland.scratch. */
  GDestroyNotify free_scratch;
} InlaySpecies;

struct InlayIsland
{
  const InlaySpecies *species;
  gconstpointer problem;
  const InlayStop *stop; /* long loops poll it, and return early with the island whole */
  guint index;
  guint64 generation;  /* the one being made, or in synchronise() the one just made */
  guint64 evaluations; /* the species counts them */
  InlayRandom random;
  GArray *members;          /* InlayIndividual; removing one frees its genome */
  InlayIndividual champion; /* the best ever offered; no genome before the first */
  gpointer scratch;         /* the species' own working memory */
};

/* Below 0 if `a` is the better. */
int inlay_individual_compare (const InlayIndividual *a, const InlayIndividual *b);

static inline InlayIndividual *
inlay_island_member (const InlayIsland *island, guint index)
{
  return &g_array_index (island->members, InlayIndividual, index);
}

/* Keeps a copy as the champion if it is the best so far, and says whether it was. A run's result
 * is the best individual offered, member or not. */
gboolean inlay_island_offer (InlayIsland *island, const InlayIndividual *individual);
InlayIndividual inlay_island_clone (const InlayIsland *island, const InlayIndividual *individual);

/* Both take over the individual's genome. */
void inlay_island_add (InlayIsland *island, InlayIndividual individual);
void inlay_island_replace (InlayIsland *island, guint index, InlayIndividual individual);

/* Best first; equals keep their order. */
void inlay_island_sort (InlayIsland *island);
guint inlay_island_best (const InlayIsland *island);
guint inlay_island_worst (const InlayIsland *island);

/* Copies of each island's best members replace the worst of the next island in a ring. */
void inlay_islands_migrate (InlayIsland *const *islands, guint n_islands, guint n_migrants);
