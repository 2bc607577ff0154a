/* The members of one island, and what every way of breeding needs to work on them. */

#pragma once

#include "pack/nest/construct/builder.h"
#include "pack/nest/local/separate.h"

typedef struct
{
  InlayIsland *island;
  InlayNestEvaluator *evaluator;
  guint size; /* The island keeps this many members. */
  gboolean crossover;
  gboolean may_tilt; /* Once it is stuck, the island tries all angles of the pieces. */
} InlayNestPopulation;

/* Returns a member's layout. */
static inline const InlayNestLayout *
inlay_nest_member (const InlayNestPopulation *population, guint index)
{
  return inlay_island_member (population->island, index)->genome;
}

/* Returns the best layout that the island has seen. */
static inline const InlayNestLayout *
inlay_nest_champion (const InlayNestPopulation *population)
{
  return population->island->champion.genome;
}

/* Returns a number below 0 if `a` is the better one to breed from. An emptier last sheet counts
 * for more than a longer offcut here, since it is nearer to being saved. */
int inlay_nest_compare_fitness (const InlayNestLayout *a, const InlayNestLayout *b);
/* Returns the member that is best to breed from. */
const InlayNestLayout *inlay_nest_population_best (const InlayNestPopulation *population);
/* Returns the better of two random members. */
const InlayNestLayout *inlay_nest_population_select (const InlayNestPopulation *population);
/* Returns the member that has least in common with a layout. */
const InlayNestLayout *inlay_nest_population_find_unlike (const InlayNestPopulation *population,
                                                          const InlayNestLayout *layout);
/* Returns the lineage of a child of these layouts. `father` may be NULL. */
InlayLineage inlay_nest_lineage_new (guint operators, const InlayNestLayout *mother,
                                     const InlayNestLayout *father);
/* Gives a new layout its lineage, and notes that this island has just made it. */
void inlay_nest_population_set_lineage (const InlayNestPopulation *population,
                                        InlayNestLayout *layout, InlayLineage lineage);
/* Offers a layout as the champion. It also replaces `parent` among the members, if that is there
 * and no better, and otherwise the worst member. `parent` may be NULL. */
void inlay_nest_population_add (InlayNestPopulation *population, const InlayNestLayout *layout,
                                const InlayNestLayout *parent);
