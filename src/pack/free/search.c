#include "pack/free/search.h"

#include "pack/bounds.h"
#include "pack/free/first-layout.h"

static gpointer
copy (gconstpointer problem, gconstpointer genome)
{
  const InlayLayout *layout = genome;

  return inlay_layout_from_items (layout->items, layout->n_items);
}

static void
populate (InlayIsland *island)
{
  inlay_island_add (
      island, inlay_layout_rate (island->problem, inlay_first_layout (island->problem, NULL)));
  inlay_island_offer (island, inlay_island_member (island, 0));
}

static void
breed (InlayIsland *island)
{
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_layout_distance (a, b);
}

static const InlaySpecies species = {
  .copy = copy, .free = g_free, .populate = populate, .breed = breed, .distance = distance
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  const InlayLayout *layout = genome;

  return inlay_pack_to_plan (problem, layout->items, layout->n_items);
}

static InlaySearchVerdict
judge (gconstpointer problem, const InlaySearchState *state)
{
  return INLAY_SEARCH_DONE;
}

InlaySearch
inlay_free_search_start (const InlaySearchInput *input)
{
  InlayPackProblem *problem = inlay_pack_problem_new (input->job);

  return (InlaySearch){
    .species = &species,
    .problem = problem,
    .free_problem = (GDestroyNotify) inlay_pack_problem_free,
    .n_islands = 1,
    .bound = inlay_pack_bound (problem),
    .to_plan = to_plan,
    .judge = judge,
  };
}
