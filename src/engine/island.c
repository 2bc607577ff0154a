#include "engine/island.h"

int
inlay_individual_compare (const InlayIndividual *a, const InlayIndividual *b)
{
  for (guint i = 0; i < INLAY_N_RANKS; i++)
    if (a->rank[i] != b->rank[i])
      return a->rank[i] < b->rank[i] ? -1 : 1;
  return 0;
}

static void
add_parent (InlayLineage *lineage, const InlayIndividual *parent)
{
  lineage->parents[lineage->n_parents++] =
      (InlayParent){ parent->score, parent->lineage.island, parent->lineage.generation };
}

InlayLineage
inlay_lineage_new (guint operators, const InlayIndividual *mother, const InlayIndividual *father)
{
  InlayLineage lineage = { .operators = operators };

  if (mother != NULL)
    add_parent (&lineage, mother);
  if (father != NULL && father != mother)
    add_parent (&lineage, father);
  return lineage;
}

void
inlay_island_set_lineage (const InlayIsland *island, InlayIndividual *child, InlayLineage lineage)
{
  child->lineage = lineage;
  child->lineage.island = island->index;
  child->lineage.generation = (guint) MIN (island->generation, G_MAXUINT);
}

InlayIndividual
inlay_island_clone (const InlayIsland *island, const InlayIndividual *individual)
{
  InlayIndividual clone = *individual;

  clone.genome = island->species->copy (island->problem, individual->genome);
  return clone;
}

gboolean
inlay_island_offer (InlayIsland *island, const InlayIndividual *individual)
{
  InlayIndividual *champion = &island->champion;

  if (champion->genome != NULL && inlay_individual_compare (individual, champion) >= 0)
    return FALSE;
  g_clear_pointer (&champion->genome, island->species->free);
  *champion = inlay_island_clone (island, individual);
  return TRUE;
}

void
inlay_island_add (InlayIsland *island, InlayIndividual individual)
{
  individual.free = island->species->free;
  g_array_append_val (island->members, individual);
}

void
inlay_island_replace (InlayIsland *island, guint index, InlayIndividual individual)
{
  InlayIndividual *member = inlay_island_member (island, index);

  g_clear_pointer (&member->genome, island->species->free);
  *member = individual;
  member->free = island->species->free;
}

void
inlay_island_sort (InlayIsland *island)
{
  g_array_sort (island->members, (GCompareFunc) inlay_individual_compare);
}

static guint
find_extreme (const InlayIsland *island, int sign)
{
  guint found = 0;

  for (guint i = 1; i < island->members->len; i++)
    if (inlay_individual_compare (inlay_island_member (island, i),
                                  inlay_island_member (island, found))
        == sign)
      found = i;
  return found;
}

guint
inlay_island_best (const InlayIsland *island)
{
  return find_extreme (island, -1);
}

guint
inlay_island_worst (const InlayIsland *island)
{
  return find_extreme (island, 1);
}

void
inlay_islands_migrate (InlayIsland *const *islands, guint n_islands, guint n_migrants)
{
  g_autofree InlayIndividual *migrants = NULL;

  for (guint i = 0; i < n_islands; i++)
    n_migrants = MIN (n_migrants, islands[i]->members->len);
  if (n_islands < 2)
    return;

  /* All migrants are copied before any is inserted, so that none moves by two islands at once. */
  migrants = g_new (InlayIndividual, n_islands * n_migrants);
  for (guint i = 0; i < n_islands; i++)
    {
      inlay_island_sort (islands[i]);
      for (guint k = 0; k < n_migrants; k++)
        migrants[i * n_migrants + k] =
            inlay_island_clone (islands[i], inlay_island_member (islands[i], k));
    }
  for (guint i = 0; i < n_islands; i++)
    {
      InlayIsland *next = islands[(i + 1) % n_islands];

      for (guint k = 0; k < n_migrants; k++)
        inlay_island_replace (next, next->members->len - 1 - k, migrants[i * n_migrants + k]);
    }
}
