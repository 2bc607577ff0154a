#include "pack/nest/breed/population.h"

static double
least_value (const InlayNestLayout *layout)
{
  if (layout->sheets->len == 0 || inlay_nest_is_roll (layout->problem))
    return 0;
  return inlay_nest_layout_sheet (layout, inlay_nest_layout_emptiest (layout))->value;
}

int
inlay_nest_compare_fitness (const InlayNestLayout *a, const InlayNestLayout *b)
{
  InlayIndividual first = inlay_nest_layout_rank (a), second = inlay_nest_layout_rank (b);
  double of_a = least_value (a), of_b = least_value (b);

  /* Sums of the same pieces in another order may differ in their last digits. */
  if (fabs (of_a - of_b) > 1e-9 * fabs (of_a))
    {
      first = inlay_ranking_with_fitness (&first, -of_a);
      second = inlay_ranking_with_fitness (&second, -of_b);
    }
  return inlay_individual_compare (&first, &second);
}

/* Finds the best member if `sign` is 1, and the worst if it is -1. */
static guint
find_extreme (const InlayNestPopulation *population, int sign)
{
  guint found = 0;

  for (guint i = 1; i < population->island->members->len; i++)
    if (sign
            * inlay_nest_compare_fitness (inlay_nest_member (population, i),
                                          inlay_nest_member (population, found))
        < 0)
      found = i;
  return found;
}

const InlayNestLayout *
inlay_nest_population_best (const InlayNestPopulation *population)
{
  return inlay_nest_member (population, find_extreme (population, 1));
}

const InlayNestLayout *
inlay_nest_population_select (const InlayNestPopulation *population)
{
  InlayIsland *island = population->island;
  guint first = inlay_random_below (&island->random, island->members->len);
  guint second = inlay_random_below (&island->random, island->members->len);
  const InlayNestLayout *a = inlay_nest_member (population, first);
  const InlayNestLayout *b = inlay_nest_member (population, second);

  return inlay_nest_compare_fitness (a, b) <= 0 ? a : b;
}

const InlayNestLayout *
inlay_nest_population_find_unlike (const InlayNestPopulation *population,
                                   const InlayNestLayout *layout)
{
  const InlayNestLayout *found = layout;
  double largest = 0;

  for (guint i = 0; i < population->island->members->len; i++)
    {
      double distance = inlay_nest_layout_distance (layout, inlay_nest_member (population, i));

      population->evaluator->work += 100 * (guint64) layout->problem->n_pieces;
      if (distance > largest)
        {
          largest = distance;
          found = inlay_nest_member (population, i);
        }
    }
  return found;
}

InlayLineage
inlay_nest_lineage_new (guint operators, const InlayNestLayout *mother,
                        const InlayNestLayout *father)
{
  InlayIndividual first = inlay_nest_layout_rank (mother), second;

  if (father == NULL || father == mother)
    return inlay_lineage_new (operators, &first, NULL);
  second = inlay_nest_layout_rank (father);
  return inlay_lineage_new (operators, &first, &second);
}

void
inlay_nest_population_set_lineage (const InlayNestPopulation *population, InlayNestLayout *layout,
                                   InlayLineage lineage)
{
  InlayIndividual child;

  inlay_island_set_lineage (population->island, &child, lineage);
  layout->lineage = child.lineage;
}

void
inlay_nest_population_add (InlayNestPopulation *population, const InlayNestLayout *layout,
                           const InlayNestLayout *parent)
{
  InlayIsland *island = population->island;
  InlayIndividual individual = inlay_nest_layout_rank (layout);
  guint n_members = island->members->len, replaced = n_members;

  population->evaluator->work +=
      8 * (guint64) n_members * (layout->problem->n_types + layout->sheets->len);
  inlay_island_offer (island, &individual);
  for (guint i = 0; i < n_members; i++)
    {
      if (inlay_nest_member (population, i) == layout)
        return;
      if (inlay_nest_member (population, i) == parent
          && inlay_nest_compare_fitness (layout, parent) <= 0)
        replaced = i;
    }
  if (replaced == n_members && n_members < population->size)
    {
      inlay_island_add (island, inlay_island_clone (island, &individual));
      return;
    }
  if (replaced == n_members)
    replaced = find_extreme (population, -1);
  if (inlay_nest_compare_fitness (layout, inlay_nest_member (population, replaced)) <= 0)
    inlay_island_replace (island, replaced, inlay_island_clone (island, &individual));
}
