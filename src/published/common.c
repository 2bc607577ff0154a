#include "published/common.h"

#include <math.h>

/* A score and a bound that are sums of the same numbers in another order differ by less. */
#define SAME_SCORE 1e-12

InlaySearchStatus
inlay_published_verdict (const InlaySearchState *state, double bound, guint generations)
{
  if (fabs (state->champion->score - bound) <= SAME_SCORE * bound)
    return INLAY_SEARCH_DONE;
  return state->generation >= generations ? INLAY_SEARCH_STALLED : INLAY_SEARCH_GOING;
}

void
inlay_published_admit_child (InlayIsland *island, InlayGenes *child, guint mother, guint father,
                             InlayIndividual (*assess) (InlayIsland *island, InlayGenes *genes))
{
  guint parent = inlay_genes_equal (child, inlay_island_genes (island, mother)) ? mother : father;
  InlayIndividual twin = *inlay_island_member (island, parent);

  if (!inlay_genes_equal (child, twin.genome))
    {
      inlay_island_admit (island, assess (island, child));
      return;
    }
  twin.genome = child;
  inlay_island_add (island, twin);
}
