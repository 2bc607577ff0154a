#include "pack/free/island.h"

#include <math.h>

#include "pack/free/crossover.h"
#include "pack/free/first-solution.h"
#include "pack/free/local-search/local-search.h"
#include "pack/free/local-search/target.h"

/* Work is counted in nanoseconds as measured, and never read from a clock. A job of a few pieces
 * needs less than a whole generation's. */
#define GENERATION_WORK 5000000
#define GENERATION_WORK_PER_PIECE 250000
#define POLL_WORK 300000
#define SETUP_WORK 2000
#define SETUP_WORK_PER_PIECE 40
#define FINISH_WORK_PER_PIECE 60
#define COMPLETION_WORK_PER_TYPE 250

/* Children are costly, so a larger population would not turn over. */
#define POPULATION 4

/* A child gets this share of all the work so far, which makes beams wider and walks longer as a run
 * goes on, whatever its limit. The first children get about enough for the narrowest build. */
#define CHILD_SHARE 0.04
#define MIN_CHILD_WORK_PER_PIECE 150
#define MIN_CHILD_WORK_PER_TYPE 450
#define MIN_CHILD_WORK 30000

/* A child is built anew with this chance, and is otherwise a copy of its parent. */
#define BUILD_CHANCE 0.5
/* Building takes this share of a child's work, since it gains more than the walk does. */
#define BUILD_SHARE 0.65
/* A built child inherits sheets with this chance. */
#define INHERIT_CHANCE 0.7

/* While pieces are left out, placing them gets this share of the work. The other targets get a
 * little all along, as the run may end at any time. */
#define PLACE_SHARE 0.7
/* The offcut gets this share of the work while a saving is still possible. */
#define GATHER_SHARE 0.12

/* The step fraction doubles with each success and halves with each failure. */
#define FIRST_STEP_FRACTION 0.125
#define MIN_STEP_FRACTION_AFTER_SUCCESS (1.0 / 64)
#define MAX_STEP_FRACTION 0.25

struct InlayFreeIsland
{
  InlayIsland *island;
  const InlayFreeShared *shared;
  const InlayPackProblem *problem;
  InlayDraft *draft;
  InlayLocalSearch *search;

  gboolean has_child;
  InlayFreeTarget target;
  InlayLineage lineage;
  /* This was the champion when the child was started. It has no genome. */
  InlayIndividual incumbent;
  gboolean
      /* This is set when the champion has just improved, so that the next child starts from it. */
      starts_from_champion;

  double step_fraction[INLAY_N_FREE_TARGETS];
  guint64 work, spent[INLAY_N_FREE_TARGETS];
};

InlayFreeIsland *
inlay_free_island_new (InlayIsland *island)
{
  InlayFreeIsland *self = g_new0 (InlayFreeIsland, 1);

  self->island = island;
  self->shared = island->problem;
  self->problem = self->shared->problem;
  /* Any champion beats this, so the first child starts from the champion. */
  self->incumbent.rank[INLAY_RANK_LEFT_OUT] = INFINITY;
  self->draft = inlay_draft_new (self->problem);
  self->search = inlay_local_search_new (self->draft, island, self->shared->vectorised);
  for (InlayFreeTarget target = 0; target < INLAY_N_FREE_TARGETS; target++)
    self->step_fraction[target] = FIRST_STEP_FRACTION;
  return self;
}

void
inlay_free_island_free (InlayFreeIsland *self)
{
  inlay_local_search_free (self->search);
  inlay_draft_free (self->draft);
  g_free (self);
}

/* Returns the target that the population serves. Children for any other start from the champion. */
static InlayFreeTarget
main_target (const InlayFreeIsland *self)
{
  gboolean complete = self->incumbent.rank[INLAY_RANK_LEFT_OUT] == 0;

  return complete && self->problem->job->goal != INLAY_GOAL_FILL ? INLAY_FREE_TARGET_SAVE
                                                                 : INLAY_FREE_TARGET_PLACE;
}

static InlayFreeTarget
choose_target (const InlayFreeIsland *self)
{
  const guint64 *spent = self->spent;

  if (self->problem->job->goal != INLAY_GOAL_CHEAPEST_STOCK)
    return main_target (self);
  if (main_target (self) == INLAY_FREE_TARGET_PLACE
      && (double) spent[INLAY_FREE_TARGET_PLACE] <= PLACE_SHARE * (double) self->work)
    return INLAY_FREE_TARGET_PLACE;
  if ((double) spent[INLAY_FREE_TARGET_GATHER]
          < GATHER_SHARE
                * (double) (spent[INLAY_FREE_TARGET_GATHER] + spent[INLAY_FREE_TARGET_SAVE])
      || inlay_ranking_meets_bounds (self->problem->job, &self->shared->bounds,
                                     &self->island->champion))
    return INLAY_FREE_TARGET_GATHER;
  return INLAY_FREE_TARGET_SAVE;
}

static const InlayIndividual *
pick_parent (InlayIsland *island)
{
  guint n_members = island->members->len;
  const InlayIndividual *a =
      inlay_island_member (island, inlay_random_below (&island->random, n_members));
  const InlayIndividual *b =
      inlay_island_member (island, inlay_random_below (&island->random, n_members));

  return inlay_individual_compare (a, b) < 0 ? a : b;
}

/* Empties the draft for building, except for the sheets that it inherits, and returns its
 * weights. */
static InlayBeamWeights
recombine (InlayFreeIsland *self, const InlayIndividual *parent)
{
  InlayIsland *island = self->island;
  InlayRandom *random = &island->random;
  InlayDraft *draft = self->draft;
  const InlayIndividual *mate = self->shared->crosses ? pick_parent (island) : NULL;
  const InlayFreeSolution *mother = parent->genome, *father = mate != NULL ? mate->genome : NULL;
  guint crossovers = island->members->len < POPULATION ? 0 : INLAY_OPERATOR_WEIGHT_CROSSOVER;
  InlayBeamWeights weights =
      father != NULL ? inlay_beam_weights_cross (&mother->weights, &father->weights, random)
                     : mother->weights;

  for (guint sheet = 0; sheet < draft->n_sheets; sheet++)
    inlay_draft_empty (draft, sheet);
  if (self->target != INLAY_FREE_TARGET_GATHER && inlay_random_chance (random, INHERIT_CHANCE))
    {
      /* A child usually inherits many of its sheets, but never all. */
      guint n_sheets = (guint) (draft->n_sheets * sqrt (inlay_random_unit (random)));

      inlay_draft_inherit (draft, mother, father, n_sheets, random);
      crossovers |= n_sheets > 0 ? INLAY_OPERATOR_GROUP_CROSSOVER : 0;
    }
  if (mate != NULL && mate != parent && crossovers != 0)
    self->lineage = inlay_lineage_new (self->lineage.operators | crossovers, parent, mate);
  self->lineage.operators |= INLAY_OPERATOR_BEAM_SEARCH;
  if (island->members->len < POPULATION)
    return inlay_beam_weights_random (random);
  inlay_beam_weights_mutate (&weights, random);
  return weights;
}

static void
start_local_search (InlayFreeIsland *self, const InlayIndividual *parent)
{
  const InlayFreeSolution *mother = parent->genome;
  InlayRandom *random = &self->island->random;
  double least = MIN_CHILD_WORK + (double) MIN_CHILD_WORK_PER_PIECE * self->problem->n_pieces
                 + (double) MIN_CHILD_WORK_PER_TYPE * self->problem->n_types;
  double work = MAX (least, CHILD_SHARE * (double) self->work);
  /* Building anew for a larger offcut would mostly lose what the other sheets have gained. */
  double build_chance = self->target == INLAY_FREE_TARGET_GATHER
                            ? BUILD_CHANCE / self->draft->n_sheets
                            : BUILD_CHANCE;
  InlayLocalSearchOptions options = { .weights = mother->weights,
                                      .adjusts_values = TRUE,
                                      .walk_work = (guint64) work };

  self->lineage = inlay_lineage_new (INLAY_OPERATOR_LOCAL_SEARCH, parent, NULL);
  /* When sheets run out, it is not known whether all pieces can fit. */
  if (self->target == INLAY_FREE_TARGET_PLACE)
    options.adjusts_values =
        self->problem->job->goal != INLAY_GOAL_FILL && inlay_random_chance (random, 0.5);
  if (inlay_random_chance (random, build_chance))
    {
      options.weights = recombine (self, parent);
      options.build_work = (guint64) (work * BUILD_SHARE);
      options.walk_work -= options.build_work;
    }
  inlay_local_search_start (self->search, &options);
}

/* Returns whether the champion has gained more than a larger offcut since the child was started. */
static gboolean
is_incumbent_outdated (const InlayFreeIsland *self)
{
  return inlay_ranking_is_gain (&self->incumbent, &self->island->champion);
}

static void
start_child (InlayFreeIsland *self)
{
  InlayIsland *island = self->island;
  const InlayIndividual *mother = &island->champion;
  InlayFreeTarget target;

  self->starts_from_champion |= is_incumbent_outdated (self);
  self->incumbent = island->champion;
  self->incumbent.genome = NULL;
  target = self->target = choose_target (self);
  if (target == main_target (self))
    {
      if (!self->starts_from_champion)
        mother = pick_parent (island);
      self->starts_from_champion = FALSE;
    }

  inlay_draft_load (self->draft, mother->genome);
  /* The lesser targets do without the pieces that the champion leaves out. */
  if (target != main_target (self))
    inlay_draft_forget_pool (self->draft);
  self->work += SETUP_WORK + (guint64) SETUP_WORK_PER_PIECE * self->problem->n_pieces;
  self->has_child = inlay_free_target_apply (target, self->draft, &self->incumbent,
                                             self->shared->bounds.search_cost,
                                             self->step_fraction[target], &island->random);
  if (self->has_child)
    start_local_search (self, mother);
  else
    self->step_fraction[target] /= 2;
}

/* Takes over the child's genome. */
static void
admit (InlayIsland *island, InlayIndividual child)
{
  guint worst = inlay_island_worst (island);

  if (island->members->len < POPULATION)
    inlay_island_add (island, child);
  else if (inlay_individual_compare (&child, inlay_island_member (island, worst)) <= 0)
    inlay_island_replace (island, worst, child);
  else
    g_free (child.genome);
}

/* Gives the pieces that are left over more sheets or more roll. It frees `partial`. */
static InlayFreeSolution *
complete (InlayFreeIsland *self, InlayFreeSolution *partial)
{
  InlayFreeSolution *solution = inlay_free_first_solution (self->problem, partial);

  self->work += (guint64) COMPLETION_WORK_PER_TYPE * self->problem->n_types;
  solution->weights = partial->weights;
  g_free (partial);
  return solution;
}

static void
finish_child (InlayFreeIsland *self)
{
  gboolean reached = self->draft->n_pool == 0, joins = self->target == main_target (self);
  gboolean saves = joins && self->target == INLAY_FREE_TARGET_SAVE;
  double value, *step_fraction = &self->step_fraction[self->target];
  InlayFreeSolution *solution = inlay_local_search_finish (self->search, &value, &self->work);
  InlayIndividual child = inlay_free_solution_rate (
      self->problem, saves && !reached ? complete (self, solution) : solution);

  self->has_child = FALSE;
  self->work += (guint64) FINISH_WORK_PER_PIECE * self->problem->n_pieces;
  *step_fraction =
      reached ? CLAMP (*step_fraction * 2, MIN_STEP_FRACTION_AFTER_SUCCESS, MAX_STEP_FRACTION)
              : *step_fraction / 2;
  inlay_island_set_lineage (self->island, &child, self->lineage);
  inlay_island_offer (self->island, &child);

  /* Children that fell short of the same incumbent are ranked by the value that they placed. */
  if (saves && !reached)
    {
      /* Such a child can be cheaper only by leaving pieces out. */
      child.score = MAX (child.score, self->island->champion.score);
      memcpy (child.rank, self->incumbent.rank, sizeof child.rank);
    }
  if (joins)
    admit (self->island, inlay_ranking_with_fitness (&child, saves && !reached ? value : 0));
  else
    g_free (child.genome);
}

void
inlay_free_island_run (InlayFreeIsland *self)
{
  InlayIsland *island = self->island;
  guint64 end =
      self->work
      + MIN (GENERATION_WORK, (guint64) GENERATION_WORK_PER_PIECE * self->problem->n_pieces);

  /* A child that was to beat an outdated score is given up. */
  if (inlay_island_offer (island, &self->shared->best) && self->target != INLAY_FREE_TARGET_PLACE
      && is_incumbent_outdated (self))
    self->has_child = FALSE;
  while (self->work < end && !inlay_stop_reached (island->stop))
    {
      guint64 before = self->work;

      if (!self->has_child)
        start_child (self);
      else if (inlay_local_search_advance (self->search, &self->work,
                                           MIN (end, before + POLL_WORK)))
        finish_child (self);
      self->spent[self->target] += self->work - before;
    }
}
