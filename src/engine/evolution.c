#include "engine/evolution.h"

/* This many pairs give a steady curve, and cost far less than a generation. */
#define DIVERSITY_PAIRS 12

/* Islands are written to all the time, so no two may share a cache line. */
#define CACHE_LINE 64

struct InlayEvolution
{
  InlayEvolutionSetup setup;
  InlayIsland **islands;
  guint64 generation;
  guint best_island; /* This island holds the champion. */
};

static void
member_clear (gpointer data)
{
  InlayIndividual *member = data;

  g_clear_pointer (&member->genome, member->free);
}

static InlayIsland *
island_new (const InlayEvolutionSetup *setup, guint index)
{
  InlayIsland *island = g_aligned_alloc0 (1, sizeof *island + CACHE_LINE, CACHE_LINE);

  island->species = setup->species;
  island->problem = setup->problem;
  island->stop = setup->stop;
  island->index = index;
  island->random = inlay_random_new (setup->seed, index);
  island->members = g_array_new (FALSE, FALSE, sizeof (InlayIndividual));
  g_array_set_clear_func (island->members, member_clear);
  return island;
}

static void
island_free (InlayIsland *island)
{
  g_array_unref (island->members);
  g_clear_pointer (&island->champion.genome, island->species->free);
  if (island->species->free_scratch != NULL)
    g_clear_pointer (&island->scratch, island->species->free_scratch);
  g_aligned_free (island);
}

static void
advance_island (gpointer data, guint task)
{
  const InlayEvolution *evolution = data;
  /* The pool counts down; island 0 goes first, as it alone must finish generation 0. */
  InlayIsland *island = evolution->islands[evolution->setup.n_islands - 1 - task];

  island->generation = evolution->generation;
  if (evolution->generation == 0)
    island->species->populate (island);
  else
    island->species->breed (island);
}

static void
make_generation (InlayEvolution *evolution)
{
  const InlayEvolutionSetup *setup = &evolution->setup;

  inlay_thread_pool_run (setup->pool, setup->n_islands, advance_island, evolution);
  if (setup->species->synchronise != NULL)
    setup->species->synchronise (setup->problem, evolution->islands, setup->n_islands);

  g_assert (inlay_evolution_champion (evolution)->genome != NULL);
  for (guint i = 0; i < setup->n_islands; i++)
    {
      const InlayIndividual *other = &evolution->islands[i]->champion;

      if (other->genome != NULL
          && inlay_individual_compare (other, inlay_evolution_champion (evolution)) < 0)
        evolution->best_island = i;
    }
}

InlayEvolution *
inlay_evolution_new (const InlayEvolutionSetup *setup)
{
  InlayEvolution *evolution = g_new0 (InlayEvolution, 1);

  evolution->setup = *setup;
  evolution->islands = g_new (InlayIsland *, setup->n_islands);
  for (guint i = 0; i < setup->n_islands; i++)
    evolution->islands[i] = island_new (setup, i);
  make_generation (evolution);
  return evolution;
}

void
inlay_evolution_free (InlayEvolution *evolution)
{
  for (guint i = 0; i < evolution->setup.n_islands; i++)
    island_free (evolution->islands[i]);
  g_free (evolution->islands);
  g_free (evolution);
}

gboolean
inlay_evolution_step (InlayEvolution *evolution)
{
  InlayIndividual before = *inlay_evolution_champion (evolution);

  evolution->generation++;
  make_generation (evolution);
  return inlay_individual_compare (inlay_evolution_champion (evolution), &before) < 0;
}

const InlayIndividual *
inlay_evolution_champion (const InlayEvolution *evolution)
{
  return &evolution->islands[evolution->best_island]->champion;
}

guint64
inlay_evolution_evaluations (const InlayEvolution *evolution)
{
  guint64 evaluations = 0;

  for (guint i = 0; i < evolution->setup.n_islands; i++)
    evaluations += evolution->islands[i]->evaluations;
  return evaluations;
}

guint
inlay_evolution_size (const InlayEvolution *evolution)
{
  guint size = 0;

  for (guint i = 0; i < evolution->setup.n_islands; i++)
    size += evolution->islands[i]->members->len;
  return size;
}

const InlayIndividual *
inlay_evolution_member (const InlayEvolution *evolution, guint index)
{
  InlayIsland *const *island = evolution->islands;

  for (; index >= (*island)->members->len; island++)
    index -= (*island)->members->len;
  return inlay_island_member (*island, index);
}

const InlayIsland *
inlay_evolution_island (const InlayEvolution *evolution, guint index)
{
  return evolution->islands[index];
}

double
inlay_evolution_mean_score (const InlayEvolution *evolution)
{
  guint size = inlay_evolution_size (evolution);
  double sum = 0;

  for (guint i = 0; i < evolution->setup.n_islands; i++)
    for (guint k = 0; k < evolution->islands[i]->members->len; k++)
      sum += inlay_island_member (evolution->islands[i], k)->score;
  return size > 0 ? sum / size : inlay_evolution_champion (evolution)->score;
}

double
inlay_evolution_diversity (const InlayEvolution *evolution)
{
  const InlayEvolutionSetup *setup = &evolution->setup;
  guint size = inlay_evolution_size (evolution);
  guint n_pairs = MIN (DIVERSITY_PAIRS, size);
  /* The sample has its own stream, so that looking at a run does not change it. */
  InlayRandom random = inlay_random_new (setup->seed, G_MAXUINT64);
  double sum = 0;

  if (size < 2)
    return 0;
  for (guint i = 0; i < n_pairs; i++)
    {
      guint first = (guint) ((guint64) i * size / n_pairs);
      guint second = (first + 1 + inlay_random_below (&random, size - 1)) % size;

      sum += setup->species->distance (setup->problem,
                                       inlay_evolution_member (evolution, first)->genome,
                                       inlay_evolution_member (evolution, second)->genome);
    }
  return sum / n_pairs;
}
