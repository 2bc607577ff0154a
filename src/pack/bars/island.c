#include "pack/bars/island.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/bars/fill/fill.h"
#include "pack/bars/lp/dive.h"

/* A generation takes some 3 ms on each island, and less for few pieces, so that a proof is quick.
 */
#define MAX_GENERATION_WORK 3000000
#define WORK_PER_PIECE 40000
/* Until the bound is met, dives get this share of the work. They save most of the bars. */
#define DIVE_SHARE 0.7
/* A small population converges within a short run. */
#define POPULATION 6
#define CROSSOVER_RATE 0.1
/* With more groups than this, a child is slow and large, so an island improves a single member. */
#define MAX_GROUPS_BRED 2000
/* This share of the mutations works on the champion's offcut and patterns. */
#define TIDY_RATE 0.3
/* A mutation empties at most this many groups, and one more for each so many in the solution. */
#define MAX_GROUPS_EMPTIED 12
#define GROUPS_PER_EXTRA 50
/* The emptiest of up to this many groups is emptied. */
#define MAX_TOURNAMENT 16
/* A mutation spends at most this many steps on a bar. */
#define MAX_NODES 512
/* This share of the dives goes on from where the last one stopped being promising. */
#define RESUME_RATE 0.85
/* A dive frees at least this many groups, since fewer seldom allow anything new. */
#define MIN_GROUPS_FREED 3

typedef struct
{
  InlayKnapsackTable *table;
  InlayBarDive *dive;
  /* The last dive could still have beaten the best from this partial solution. It may be NULL. */
  InlayBarSolution *promising;
  /* These are the lineages of the present dive, and of the one that left `promising`. */
  InlayLineage lineage, promising_lineage;
  guint n_dives;
  /* Work beyond one generation's share is taken from the next. */
  guint64 dive_work;
} IslandState;

/* Returns a number from 1 to `most`, with each power of two about equally likely. */
static guint
draw_scale (InlayRandom *random, guint most)
{
  guint low = 1U << inlay_random_below (random, g_bit_storage (most));

  return low + inlay_random_below (random, MIN (low, MAX (most, 1) + 1 - low));
}

static gboolean
has_twin (const InlayIsland *island, const InlayIndividual *fitness)
{
  for (guint i = 0; i < island->members->len; i++)
    if (inlay_individual_compare (inlay_island_member (island, i), fitness) == 0)
      return TRUE;
  return FALSE;
}

/* The child takes the place of member `rival` unless it is less fit. It does so on a tie too, which
 * lets the search cross plateaus. */
static void
compete (InlayIsland *island, const InlayIndividual *rated, guint rival)
{
  const InlayBarSolution *solution = rated->genome;
  guint population = solution->groups->len > MAX_GROUPS_BRED ? 1 : POPULATION;
  InlayIndividual fitness = inlay_bar_solution_fitness (rated);
  int order = inlay_individual_compare (&fitness, inlay_island_member (island, rival));

  inlay_island_offer (island, rated);
  if (island->members->len < population && !has_twin (island, &fitness))
    inlay_island_add (island, inlay_island_clone (island, &fitness));
  else if (order == 0 || (order < 0 && !has_twin (island, &fitness)))
    inlay_island_replace (island, rival, inlay_island_clone (island, &fitness));
}

void
inlay_bar_admit (InlayIsland *island, const InlayIndividual *rated)
{
  compete (island, rated, inlay_island_worst (island));
}

static InlayBarFillOptions
draw_fill_options (InlayIsland *island)
{
  const InlayBarShared *shared = island->problem;
  InlayRandom *random = &island->random;
  InlayBarFillOptions options = { .max_nodes = draw_scale (random, MAX_NODES) };

  /* Most children differ little from the greedy choice, and a few differ wildly. */
  options.noise = 4.0 / draw_scale (random, 255);
  options.skip_rate = 0.5 / draw_scale (random, 63);
  options.varies_repeats = inlay_random_chance (random, 0.5);
  if (shared->mass_price > 0)
    options.mass_price =
        shared->mass_price * (1 + fmin (1, options.noise) * (2 * inlay_random_unit (random) - 1));
  return options;
}

/* Places the pieces that are left, and rates the result. */
static InlayIndividual
complete (InlayIsland *island, InlayBarSolution *child, const InlayBarFillOptions *options,
          guint64 *work)
{
  gboolean chooses = inlay_bar_goal_against (&island->champion) == INLAY_BAR_LP_MOST_PROFIT;

  /* Filling by value is slower, and mostly of use where not every piece can be placed. */
  if (options->repeats == 0 && inlay_random_chance (&island->random, chooses ? 0.7 : 0.05))
    inlay_bar_fill_by_value (child, options, &island->random, work);
  else
    inlay_bar_fill_by_length (child, options, &island->random, work);
  inlay_bar_fill_by_length (child, &(InlayBarFillOptions){ 0 }, &island->random, work);
  island->evaluations++;
  *work += inlay_bar_solution_work (child);
  return inlay_bar_solution_rate (child);
}

static guint
find_empty_group (const InlayBarSolution *solution, guint n_drawn, InlayRandom *random)
{
  gboolean sees_all = n_drawn >= solution->groups->len;
  guint found = 0;

  for (guint i = 0; i < MIN (n_drawn, solution->groups->len); i++)
    {
      guint index = sees_all ? i : inlay_random_below (random, solution->groups->len);

      if (i == 0
          || inlay_bar_solution_group (solution, index)->pattern->share_used
                 < inlay_bar_solution_group (solution, found)->pattern->share_used)
        found = index;
    }
  return found;
}

/* Takes bars out of some groups. Often the first is the emptiest of all, whose pieces have to find
 * other places if a bar is to be saved. */
static void
empty_groups (InlayBarSolution *solution, guint n_groups, InlayRandom *random)
{
  guint tournament = draw_scale (random, MAX_TOURNAMENT);

  for (guint i = 0; i < n_groups && solution->groups->len > 0; i++)
    {
      guint n_drawn =
          i == 0 && inlay_random_chance (random, 0.7) ? G_MAXUINT : draw_scale (random, tournament);
      guint index = find_empty_group (solution, n_drawn, random);

      inlay_bar_solution_remove (
          solution, index, draw_scale (random, inlay_bar_solution_group (solution, index)->count));
    }
}

static guint
draw_n_groups (const InlayBarSolution *solution, InlayRandom *random)
{
  return 1 + draw_scale (random, MAX_GROUPS_EMPTIED + solution->groups->len / GROUPS_PER_EXTRA);
}

static guint
choose_parent (InlayIsland *island)
{
  guint a = inlay_random_below (&island->random, island->members->len);
  guint b = inlay_random_below (&island->random, island->members->len);

  return inlay_individual_compare (inlay_island_member (island, a), inlay_island_member (island, b))
                 <= 0
             ? a
             : b;
}

static void
mutate (InlayIsland *island, guint64 *work)
{
  guint parent = choose_parent (island);
  g_autoptr (InlayBarSolution) child =
      inlay_bar_solution_copy (inlay_island_member (island, parent)->genome);
  InlayBarFillOptions options = draw_fill_options (island);
  InlayIndividual rated;

  empty_groups (child, draw_n_groups (child, &island->random), &island->random);
  rated = complete (island, child, &options, work);
  inlay_island_set_lineage (island, &rated,
                            inlay_lineage_new (INLAY_OPERATOR_RUIN_AND_RECREATE,
                                               inlay_island_member (island, parent), NULL));
  compete (island, &rated, parent);
}

/* Cuts a few whole groups of the champion anew, with patterns that can be used often. */
static void
tidy (InlayIsland *island, guint64 *work)
{
  InlayRandom *random = &island->random;
  g_autoptr (InlayBarSolution) child = inlay_bar_solution_copy (island->champion.genome);
  InlayBarFillOptions options = draw_fill_options (island);
  guint n_groups = draw_n_groups (child, random), n_bars = 0;
  double total_share = 0;
  InlayIndividual rated;

  for (guint i = 0; i < n_groups && child->groups->len > 0; i++)
    {
      guint index = inlay_random_below (random, child->groups->len);
      const InlayBarGroup *group = inlay_bar_solution_group (child, index);

      n_bars += group->count;
      total_share += group->pattern->share_used * group->count;
      inlay_bar_solution_remove (child, index, group->count);
    }
  options.varies_repeats = FALSE;
  options.repeats = 1 + inlay_random_below (random, n_bars);
  options.min_share = total_share / MAX (n_bars, 1) - 0.02 / draw_scale (random, 255);
  rated = complete (island, child, &options, work);
  inlay_island_set_lineage (island, &rated,
                            inlay_lineage_new (INLAY_OPERATOR_TIDY, &island->champion, NULL));
  inlay_island_offer (island, &rated);
}

typedef struct
{
  const InlayBarGroup *group;
  double key;
} Gene;

static int
compare_genes (gconstpointer first, gconstpointer second)
{
  const Gene *a = first, *b = second;

  return INLAY_COMPARE (b->key, a->key);
}

/* The child inherits the fullest bars of both parents, as far as their pieces last. */
static void
cross (InlayIsland *island, guint64 *work)
{
  const InlayBarShared *shared = island->problem;
  g_autoptr (InlayBarSolution) child = inlay_bar_solution_new (shared->problem);
  g_autoptr (GArray) genes = g_array_new (FALSE, FALSE, sizeof (Gene));
  InlayBarFillOptions options = draw_fill_options (island);
  guint first = choose_parent (island), n_members = island->members->len;
  guint parents[] = { first, (first + 1 + inlay_random_below (&island->random, n_members - 1))
                                 % n_members };
  double noise = 0.1 / draw_scale (&island->random, 255);
  InlayIndividual rated;

  for (guint k = 0; k < G_N_ELEMENTS (parents); k++)
    {
      const InlayBarSolution *parent = inlay_island_member (island, parents[k])->genome;

      for (guint i = 0; i < parent->groups->len; i++)
        {
          Gene gene = { inlay_bar_solution_group (parent, i) };

          gene.key = gene.group->pattern->share_used + noise * inlay_random_unit (&island->random);
          g_array_append_val (genes, gene);
        }
    }
  g_array_sort (genes, compare_genes);
  for (guint i = 0; i < genes->len; i++)
    {
      const InlayBarGroup *group = g_array_index (genes, Gene, i).group;

      inlay_bar_solution_add (child, group->pattern, group->count);
    }
  *work += 150 * (guint64) genes->len;
  empty_groups (child, 1, &island->random);
  rated = complete (island, child, &options, work);
  inlay_island_set_lineage (
      island, &rated,
      inlay_lineage_new (INLAY_OPERATOR_GROUP_CROSSOVER | INLAY_OPERATOR_RUIN_AND_RECREATE,
                         inlay_island_member (island, parents[0]),
                         inlay_island_member (island, parents[1])));
  inlay_bar_admit (island, &rated);
}

/* An island's first dive is of the whole job. Later ones free some bars of a solution. */
static InlayBarSolution *
choose_dive_start (InlayIsland *island, IslandState *state)
{
  const InlayBarProblem *problem = ((const InlayBarShared *) island->problem)->problem;
  InlayRandom *random = &island->random;
  gboolean is_small = problem->n_types < INLAY_MAX_BAR_LP_ROWS;
  gboolean resumes = state->promising != NULL && inlay_random_chance (random, RESUME_RATE);
  const InlayIndividual *parent;
  InlayBarSolution *start;
  guint most;

  state->lineage = inlay_lineage_new (INLAY_OPERATOR_DIVE, NULL, NULL);
  if (state->n_dives++ == 0 && is_small)
    return inlay_bar_solution_new (problem);
  parent = resumes ? NULL : inlay_island_member (island, choose_parent (island));
  state->lineage =
      resumes ? state->promising_lineage : inlay_lineage_new (INLAY_OPERATOR_DIVE, parent, NULL);
  start = inlay_bar_solution_copy (resumes ? state->promising : parent->genome);
  most = MIN (start->groups->len, is_small ? G_MAXUINT : INLAY_MAX_BAR_LP_ROWS / 4);
  if (!resumes)
    empty_groups (start, MIN_GROUPS_FREED + inlay_random_below (random, most), random);
  else
    for (guint n = MIN_GROUPS_FREED + draw_scale (random, most); n > 0 && start->groups->len > 0;
         n--)
      {
        guint index = inlay_random_below (random, start->groups->len);

        inlay_bar_solution_remove (
            start, index, draw_scale (random, inlay_bar_solution_group (start, index)->count));
      }
  return start;
}

static void
finish_dive (InlayIsland *island, IslandState *state)
{
  InlayBarSolution *promising = inlay_bar_dive_copy_promising (state->dive);
  g_autoptr (InlayBarSolution) child = inlay_bar_dive_copy_layout (state->dive);
  InlayIndividual rated =
      complete (island, child, &(InlayBarFillOptions){ .max_nodes = MAX_NODES }, &state->dive_work);

  inlay_island_set_lineage (island, &rated, state->lineage);
  if (promising != NULL)
    {
      g_clear_pointer (&state->promising, inlay_bar_solution_unref);
      state->promising = promising;
      state->promising_lineage = state->lineage;
    }
  /* The new champion is a harder rival, against which the partial solution promises nothing. */
  if (rated.rank[INLAY_RANK_LEFT_OUT] < island->champion.rank[INLAY_RANK_LEFT_OUT]
      || rated.rank[INLAY_RANK_COST] < island->champion.rank[INLAY_RANK_COST])
    g_clear_pointer (&state->promising, inlay_bar_solution_unref);
  inlay_bar_admit (island, &rated);
  g_clear_pointer (&state->dive, inlay_bar_dive_free);
}

static void
dive_for (InlayIsland *island, guint64 budget)
{
  const InlayBarShared *shared = island->problem;
  IslandState *state = island->scratch;

  while (state->dive_work < budget && !inlay_stop_reached (island->stop))
    if (state->dive == NULL)
      {
        g_autoptr (InlayBarSolution) start = choose_dive_start (island, state);

        state->dive = inlay_bar_dive_new (start, &island->champion, &shared->bounds,
                                          shared->patterns, state->table, &state->dive_work);
      }
    else if (!inlay_bar_dive_step (state->dive, &island->random, &state->dive_work))
      finish_dive (island, state);
  state->dive_work -= MIN (state->dive_work, budget);
}

void
inlay_bar_populate (InlayIsland *island)
{
  const InlayBarShared *shared = island->problem;
  InlayIndividual fitness = inlay_bar_solution_fitness (&shared->best);
  IslandState *state = g_new0 (IslandState, 1);

  state->table = inlay_knapsack_table_new (shared->problem->is_vectorised);
  island->scratch = state;
  island->evaluations = island->index == 0;
  inlay_island_offer (island, &shared->best);
  inlay_island_add (island, inlay_island_clone (island, &fitness));
}

void
inlay_bar_breed (InlayIsland *island)
{
  const InlayBarShared *shared = island->problem;
  guint64 budget = MIN (MAX_GENERATION_WORK, (guint64) WORK_PER_PIECE * shared->problem->n_pieces);
  gboolean meets_bound = inlay_bar_bounds_are_met (&shared->bounds, &shared->best);
  guint64 work = 0;

  if (shared->dives && !meets_bound)
    {
      work = (guint64) (DIVE_SHARE * (double) budget);
      dive_for (island, work);
    }
  while (work < budget && !inlay_stop_reached (island->stop))
    if (inlay_random_chance (&island->random, meets_bound ? TIDY_RATE : TIDY_RATE / 3))
      tidy (island, &work);
    else if (shared->crosses && island->members->len > 1
             && inlay_random_chance (&island->random, CROSSOVER_RATE))
      cross (island, &work);
    else
      mutate (island, &work);
}

void
inlay_bar_island_state_free (gpointer state)
{
  IslandState *self = state;

  g_clear_pointer (&self->dive, inlay_bar_dive_free);
  g_clear_pointer (&self->promising, inlay_bar_solution_unref);
  inlay_knapsack_table_free (self->table);
  g_free (self);
}
