/* Individuals, and the islands (subpopulations) that hold them. This code does not know what a
 * genome means. */

#pragma once

#include "engine/lineage.h"
#include "engine/random.h"
#include "engine/stop.h"

#define INLAY_N_RANKS 4

typedef struct
{
  gpointer genome;
  /* Individuals are compared by these in order, and the lower wins. Unused ranks stay 0. */
  double rank[INLAY_N_RANKS];
  /* This is the objective as the user knows it, for the chart and the history. */
  double score;
  /* The island sets this when the individual becomes a member. */
  GDestroyNotify free;
  InlayLineage lineage;
} InlayIndividual;

typedef struct InlayIsland InlayIsland;

/* A species holds the operators of one genetic algorithm. populate() and breed() run on many
 * islands at once, so they may only read the problem. synchronise() runs alone, and may change it.
 */
typedef struct
{
  /* Returns a deep copy of a genome. */
  gpointer (*copy) (gconstpointer problem, gconstpointer genome);
  /* Frees a genome. */
  GDestroyNotify free;
  /* Makes generation 0. Even when stopped, island 0 must offer at least one individual. */
  void (*populate) (InlayIsland *island);
  /* Makes the next generation. The default methods take 5 to 20 ms an island for it, counted in
   * work done and never by the clock. */
  void (*breed) (InlayIsland *island);
  /* Runs between generations, for migration and shared state. It may be NULL. */
  void (*synchronise) (gpointer problem, InlayIsland *const *islands, guint n_islands);
  /* Returns 0 for equal genomes, rising to 1 for genomes with nothing in common. */
  double (*distance) (gconstpointer problem, gconstpointer a, gconstpointer b);
  /* Frees InlayIsland.scratch. It may be NULL. */
  GDestroyNotify free_scratch;
} InlaySpecies;

struct InlayIsland
{
  const InlaySpecies *species;
  gconstpointer problem;
  /* Long loops poll this, and then return early with the island in a valid state. */
  const InlayStop *stop;
  guint index;
  /* This is the generation being made or, in synchronise(), the one just made. */
  guint64 generation;
  guint64 evaluations; /* The species counts these. */
  InlayRandom random;
  /* The elements are InlayIndividual. Removing one frees its genome. */
  GArray *members;
  /* This is the best individual ever offered. It has no genome before the first offer. */
  InlayIndividual champion;
  gpointer scratch; /* The species keeps its working memory here. */
};

/* Returns less than 0 if `a` is the better, more than 0 if `b` is, and otherwise 0. */
int inlay_individual_compare (const InlayIndividual *a, const InlayIndividual *b);

static inline InlayIndividual *
inlay_island_member (const InlayIsland *island, guint index)
{
  return &g_array_index (island->members, InlayIndividual, index);
}

/* Returns the lineage of a child of these parents. Either may be NULL, and one that is given twice
 * counts once. */
InlayLineage inlay_lineage_new (guint operators, const InlayIndividual *mother,
                                const InlayIndividual *father);
/* Gives a child its lineage, and notes that this island made it in the present generation. */
void inlay_island_set_lineage (const InlayIsland *island, InlayIndividual *child,
                               InlayLineage lineage);

/* Keeps a copy of the individual as the champion, and returns TRUE, if it is the best so far. A
 * run's result is the best individual offered, whether it is a member or not. */
gboolean inlay_island_offer (InlayIsland *island, const InlayIndividual *individual);
/* Returns a copy with a genome of its own. */
InlayIndividual inlay_island_clone (const InlayIsland *island, const InlayIndividual *individual);

/* Appends a member, and takes over its genome. */
void inlay_island_add (InlayIsland *island, InlayIndividual individual);
/* Frees the member at `index`, and takes over the individual's genome in its place. */
void inlay_island_replace (InlayIsland *island, guint index, InlayIndividual individual);

/* Sorts the members with the best first. Equal members keep their order. */
void inlay_island_sort (InlayIsland *island);
/* Returns the index of the best member. */
guint inlay_island_best (const InlayIsland *island);
/* Returns the index of the worst member. */
guint inlay_island_worst (const InlayIsland *island);

/* Copies of each island's best members replace the worst of the next island in a ring. */
void inlay_islands_migrate (InlayIsland *const *islands, guint n_islands, guint n_migrants);
