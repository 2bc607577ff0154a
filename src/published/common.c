#include "published/common.h"

#include <math.h>

/* A score and a bound that are sums of the same numbers in another order differ by less. */
#define SAME_SCORE 1e-12

InlaySearch
inlay_published_search_new (InlayPublishedProblem *problem, const InlaySpecies *species)
{
  return (InlaySearch){
    .species = species,
    .problem = problem,
    .free_problem = g_free,
    .n_islands = 1,
    .bound = problem->bound,
    .get_status = inlay_published_get_status,
  };
}

InlaySearchStatus
inlay_published_get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayPublishedProblem *base = problem;

  if (fabs (state->champion->score - base->bound) <= SAME_SCORE * base->bound)
    return INLAY_SEARCH_DONE;
  return state->generation >= base->generations ? INLAY_SEARCH_STALLED : INLAY_SEARCH_GOING;
}

void
inlay_published_populate (InlayIsland *island, InlayAddMembersFunc add_member)
{
  const InlayPublishedProblem *base = island->problem;

  island->scratch = inlay_wheel_new (base->population);
  inlay_generation_fill (island, base->population, add_member);
}

void
inlay_published_add_child (InlayIsland *island, InlayGenes *child, guint mother, guint father,
                           guint operators, InlayEvaluateFunc evaluate)
{
  guint parent = inlay_genes_equal (child, inlay_island_genes (island, mother)) ? mother : father;
  InlayIndividual twin = *inlay_island_member (island, parent);

  if (!inlay_genes_equal (child, twin.genome))
    {
      gboolean crossed =
          (operators & (INLAY_OPERATOR_ORDER_CROSSOVER | INLAY_OPERATOR_POINT_CROSSOVER)) != 0;
      InlayIndividual evaluated = evaluate (island, child);

      inlay_island_set_lineage (
          island, &evaluated,
          inlay_lineage_new (operators, inlay_island_member (island, mother),
                             crossed ? inlay_island_member (island, father) : NULL));
      inlay_island_add_evaluated (island, evaluated);
      return;
    }
  twin.genome = child;
  inlay_island_add (island, twin);
}
