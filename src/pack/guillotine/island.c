#include "pack/guillotine/island.h"

#include <math.h>

#include "pack/guillotine/crossover.h"
#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/scheduler.h"

/* A cross needs a long repair, so most parents are plain members. */
#define CHANCE_OF_CROSSING 0.3
/* A generation takes up to about 6 ms, which is long enough to outweigh synchronising the threads
 * and short enough for the window. Small jobs get less, since they are solved in fewer moves. */
#define GENERATION_WORK_PER_PIECE 10000
#define MIN_PIECES_COUNTED 10
#define MAX_PIECES_COUNTED 100
#define MEMBERS_PER_ISLAND 3
/* One mutation is given at most this many of the types that are left out. */
#define MAX_TYPES_ADDED 200
/* Choosing sheets or making a child counts as this much work, and more for each sheet and piece. */
#define MIN_HANDLING_WORK 2000
#define SHEET_WORK 60
#define PIECE_WORK 2

static const InlayMutationFuncs *const funcs_of_kind[INLAY_N_MUTATION_KINDS] = {
  [INLAY_MUTATION_DIVE] = &inlay_mutation_dive,
  [INLAY_MUTATION_SQUEEZE] = &inlay_mutation_squeeze,
  [INLAY_MUTATION_CHOOSE] = &inlay_mutation_choose,
  [INLAY_MUTATION_GATHER] = &inlay_mutation_gather,
  [INLAY_MUTATION_TIDY] = &inlay_mutation_tidy,
};

struct InlayGuillotineIsland
{
  InlayIsland *island;
  const InlayGuillotineShared *shared;
  InlayScheduler scheduler;
  /* This much work is left in the current generation. */
  gint64 work_left;

  InlayMutation *mutation;
  InlayMutationKind kind;
  /* The mutation began in this generation. */
  guint64 began_at;
  /* This much of the work of the mutation's batch has been counted. */
  guint64 work_counted;
  /* The parent includes the mutation's results so far. */
  InlayPatternList *parent;
  /* The mutation works on these sheets of the parent. */
  InlayPatternList *chosen;
  /* If this child is set, it is squeezed next. */
  InlayPatternList *promising;

  GArray *replacements;
  InlayPatternList *known, *new_patterns;
};

static void
replacement_clear (gpointer data)
{
  InlaySheetReplacement *replacement = data;

  g_ptr_array_unref (replacement->before);
  g_ptr_array_unref (replacement->after);
}

InlayGuillotineIsland *
inlay_guillotine_island_new (InlayIsland *island)
{
  InlayGuillotineIsland *self = g_new0 (InlayGuillotineIsland, 1);

  self->island = island;
  self->shared = island->problem;
  self->scheduler.island = island->index;
  self->replacements = g_array_new (FALSE, FALSE, sizeof (InlaySheetReplacement));
  g_array_set_clear_func (self->replacements, replacement_clear);
  return self;
}

static void
end_mutation (InlayGuillotineIsland *self)
{
  g_clear_pointer (&self->mutation, inlay_mutation_free);
  g_clear_pointer (&self->parent, g_ptr_array_unref);
  g_clear_pointer (&self->chosen, g_ptr_array_unref);
}

void
inlay_guillotine_island_free (InlayGuillotineIsland *self)
{
  end_mutation (self);
  g_clear_pointer (&self->promising, g_ptr_array_unref);
  g_clear_pointer (&self->known, g_ptr_array_unref);
  g_clear_pointer (&self->new_patterns, g_ptr_array_unref);
  g_array_unref (self->replacements);
  g_free (self);
}

GArray *
inlay_guillotine_island_get_replacements (InlayGuillotineIsland *self)
{
  return self->replacements;
}

void
inlay_guillotine_island_take_new_patterns (InlayGuillotineIsland *self,
                                           InlayPatternList *new_patterns)
{
  if (self->new_patterns != NULL)
    inlay_pattern_list_add_all (new_patterns, self->new_patterns);
  g_clear_pointer (&self->new_patterns, g_ptr_array_unref);
}

InlayPatternList *
inlay_guillotine_island_take_known (InlayGuillotineIsland *self)
{
  return g_steal_pointer (&self->known);
}

void
inlay_guillotine_island_admit (InlayIsland *island, const InlayIndividual *rated)
{
  const InlayGuillotineShared *shared = island->problem;
  InlayIndividual member = inlay_guillotine_solution_fitness (rated, shared->rules);
  guint worst = inlay_island_worst (island);

  for (guint i = 0; i < island->members->len; i++)
    if (inlay_guillotine_solution_distance (inlay_island_member (island, i)->genome, member.genome)
        == 0)
      {
        if (inlay_individual_compare (&member, inlay_island_member (island, i)) < 0)
          inlay_island_replace (island, i, inlay_island_clone (island, &member));
        return;
      }
  if (island->members->len < MEMBERS_PER_ISLAND)
    inlay_island_add (island, inlay_island_clone (island, &member));
  else if (inlay_individual_compare (&member, inlay_island_member (island, worst)) <= 0)
    inlay_island_replace (island, worst, inlay_island_clone (island, &member));
}

static void
count_work (InlayGuillotineIsland *self, guint64 work)
{
  self->work_left -= (gint64) work;
  inlay_scheduler_count_work (&self->scheduler, self->shared, self->kind, (double) work);
}

static void
count_handling_work (InlayGuillotineIsland *self)
{
  count_work (self, MIN_HANDLING_WORK + (guint64) SHEET_WORK * self->parent->len
                        + (guint64) PIECE_WORK * self->shared->problem->n_pieces);
}

static gboolean
is_polishing (InlayMutationKind kind)
{
  return kind == INLAY_MUTATION_GATHER || kind == INLAY_MUTATION_TIDY;
}

static const InlayPatternList *
draw_member (InlayIsland *island)
{
  const InlayIndividual *first =
      inlay_island_member (island, inlay_random_below (&island->random, island->members->len));
  const InlayIndividual *second =
      inlay_island_member (island, inlay_random_below (&island->random, island->members->len));

  return (inlay_individual_compare (first, second) <= 0 ? first : second)->genome;
}

static InlayPatternList *
choose_parent (InlayGuillotineIsland *self)
{
  const InlayGuillotineShared *shared = self->shared;
  InlayIsland *island = self->island;
  const InlayPatternList *mother, *father;

  if (is_polishing (self->kind))
    return g_ptr_array_ref (shared->best.genome);
  if (shared->is_partitioned)
    return g_ptr_array_ref (shared->fittest.genome);
  mother = draw_member (island);
  father = inlay_island_member (island, inlay_random_below (&island->random, island->members->len))
               ->genome;
  if (!shared->crosses || mother == father || mother->len < 2
      || !inlay_random_chance (&island->random, CHANCE_OF_CROSSING))
    return g_ptr_array_ref ((InlayPatternList *) mother);
  return inlay_guillotine_solution_cross (mother, father, shared->rules, &island->random);
}

static double
search_cost_of (const InlayPatternList *solution, const InlayCutRules *rules)
{
  double search_cost = 0;

  for (guint i = 0; i < solution->len; i++)
    search_cost += rules->problem->stocks[inlay_pattern_list_get (solution, i)->stock].search_cost;
  return search_cost;
}

/* Returns the pieces and stock that the mutation may use besides those of its sheets. */
static InlayRemaining *
find_spare (InlayGuillotineIsland *self)
{
  const InlayPackProblem *problem = self->shared->problem;
  InlayRemaining *spare = inlay_remaining_new (self->shared->rules, self->parent);
  double largest = 0;

  for (guint stock = 0; stock < problem->n_stocks; stock++)
    largest = MAX (largest, problem->stocks[stock].area);
  if (spare->n_pieces > 0)
    inlay_remaining_thin_out (spare, problem,
                              self->kind == INLAY_MUTATION_CHOOSE ? MAX_TYPES_ADDED : 0,
                              largest * (self->chosen->len + 1), &self->island->random);
  return spare;
}

static guint
count_copies (const InlayPatternList *sheets, const InlayPattern *sheet)
{
  guint n_copies = 0;

  for (guint i = 0; i < sheets->len; i++)
    n_copies += inlay_pattern_list_get (sheets, i) == sheet;
  return n_copies;
}

/* Returns the largest offcut on the parent's sheets that were not chosen. */
static double
find_other_offcut (const InlayPatternList *parent, const InlayPatternList *chosen)
{
  double largest = 0;

  for (guint i = 0; i < parent->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (parent, i);

      if (sheet->sawing.offcut > largest
          && count_copies (parent, sheet) > count_copies (chosen, sheet))
        largest = sheet->sawing.offcut;
    }
  return largest;
}

static void
set_up_mutation (InlayGuillotineIsland *self, const InlayRemaining *spare)
{
  const InlayGuillotineShared *shared = self->shared;
  InlayMutation *mutation = self->mutation;

  mutation->effort = inlay_scheduler_effort (&self->scheduler, shared, self->kind);
  if (!shared->is_partitioned)
    mutation->cost_to_beat = shared->best.rank[INLAY_RANK_COST]
                             - search_cost_of (self->parent, shared->rules)
                             + search_cost_of (self->chosen, shared->rules);
  mutation->subproblem->rules->ignores_sawing = !is_polishing (self->kind);
  mutation->spare_stock = INLAY_NO_STOCK;
  if (shared->spare_stock != INLAY_NO_STOCK && spare->sheets[shared->spare_stock] > 0
      && search_cost_of (self->parent, shared->rules)
                 + shared->problem->stocks[shared->spare_stock].search_cost
             <= shared->rules->min_search_cost)
    mutation->spare_stock = shared->spare_stock;
  if (is_polishing (self->kind))
    mutation->offcut = find_other_offcut (self->parent, self->chosen);
  if (self->kind == INLAY_MUTATION_DIVE)
    mutation->known = inlay_subproblem_import (mutation->subproblem, shared->known);
}

/* Returns FALSE if there is nothing at all to do. */
static gboolean
begin_mutation (InlayGuillotineIsland *self)
{
  const InlayGuillotineShared *shared = self->shared;
  InlayRandom *random = &self->island->random;
  g_autoptr (InlayPatternList) promising = g_steal_pointer (&self->promising);
  g_autoptr (InlayRemaining) spare = NULL;
  InlaySheetChoice choice;

  if (!inlay_scheduler_applies (shared, INLAY_MUTATION_SQUEEZE))
    g_clear_pointer (&promising, g_ptr_array_unref);
  self->kind = promising != NULL ? INLAY_MUTATION_SQUEEZE
                                 : inlay_scheduler_choose (&self->scheduler, shared);
  if (self->kind == INLAY_N_MUTATION_KINDS)
    return FALSE;
  self->began_at = self->island->generation;
  self->parent = promising != NULL ? g_steal_pointer (&promising) : choose_parent (self);
  choice =
      inlay_scheduler_choose_sheets (&self->scheduler, shared, self->kind, self->parent, random);
  self->chosen = inlay_sheet_choice_apply (&choice, self->parent, shared->rules, random);
  spare = find_spare (self);
  count_handling_work (self);
  if (self->chosen->len + spare->n_pieces > 0)
    {
      self->mutation =
          inlay_mutation_new (funcs_of_kind[self->kind],
                              inlay_subproblem_new (shared->rules, self->chosen, spare), random);
      self->work_counted = 0;
      set_up_mutation (self, spare);
      if (self->mutation->funcs->begin (self->mutation))
        return TRUE;
      count_work (self, self->mutation->batch->work);
    }
  end_mutation (self);
  return TRUE;
}

/* A child that beats the best, or a new one that equals it, may well lose another sheet. */
static gboolean
is_promising (const InlayGuillotineIsland *self, const InlayIndividual *child)
{
  double search_cost = child->rank[INLAY_RANK_COST],
         best = self->shared->best.rank[INLAY_RANK_COST];

  if (child->rank[INLAY_RANK_LEFT_OUT] > self->shared->best.rank[INLAY_RANK_LEFT_OUT]
      || self->shared->is_partitioned)
    return FALSE;
  return self->kind == INLAY_MUTATION_DIVE ? search_cost <= best : search_cost < best;
}

static void
collect_child (InlayGuillotineIsland *self)
{
  const InlayCutRules *rules = self->shared->rules;
  g_autoptr (InlayPatternList) result = inlay_mutation_collect (self->mutation);
  g_autoptr (InlayPatternList) after =
      result != NULL ? inlay_subproblem_export (self->mutation->subproblem, result) : NULL;
  InlayPatternList *solution =
      after != NULL
          ? inlay_guillotine_solution_replace_sheets (self->parent, self->chosen, after, rules)
          : NULL;
  InlayIndividual child;

  if (solution == NULL)
    return;
  child = inlay_guillotine_solution_rate (solution, rules);
  g_array_append_vals (self->replacements,
                       &(InlaySheetReplacement){ self->chosen, g_ptr_array_ref (after) }, 1);
  self->chosen = g_steal_pointer (&after);
  g_ptr_array_unref (self->parent);
  self->parent = solution;
  inlay_island_offer (self->island, &child);
  inlay_guillotine_island_admit (self->island, &child);
  g_clear_pointer (&self->promising, g_ptr_array_unref);
  if (is_promising (self, &child))
    self->promising = g_ptr_array_ref (solution);
  count_handling_work (self);
}

static gboolean
sees_whole_job (const InlayGuillotineIsland *self)
{
  return self->mutation->subproblem->problem.n_pieces == self->shared->problem->n_pieces;
}

static void
collect_known (InlayGuillotineIsland *self)
{
  const InlayMutation *mutation = self->mutation;

  if (mutation->known == NULL || !sees_whole_job (self))
    return;
  g_clear_pointer (&self->known, g_ptr_array_unref);
  self->known = inlay_subproblem_export (mutation->subproblem, mutation->known);
}

static void
continue_mutation (InlayGuillotineIsland *self)
{
  InlayMutation *mutation = self->mutation;
  InlayBatch *batch = mutation->batch;
  gboolean goes_on = TRUE;

  while (goes_on && (gint64) (batch->work - self->work_counted) < self->work_left
         && !inlay_stop_reached (self->island->stop))
    goes_on = mutation->funcs->step (mutation);
  collect_child (self);
  count_work (self, batch->work - self->work_counted);
  self->work_counted = batch->work;
  self->island->evaluations += batch->n_moves;
  batch->n_moves = 0;
  if (!goes_on)
    {
      collect_known (self);
      end_mutation (self);
    }
}

/* Returns whether another island has meanwhile reached what the mutation is trying for. */
static gboolean
is_outdated (const InlayGuillotineIsland *self)
{
  const InlayGuillotineShared *shared = self->shared;

  if (!inlay_scheduler_applies (shared, self->kind))
    return TRUE;
  if (shared->stop_rule.gained_at < self->began_at || shared->is_partitioned)
    return FALSE;
  if (self->kind == INLAY_MUTATION_SQUEEZE)
    return !inlay_cost_is_within (search_cost_of (self->parent, shared->rules),
                                  shared->best.rank[INLAY_RANK_COST]);
  return is_polishing (self->kind) && !inlay_pack_is_roll (shared->problem);
}

void
inlay_guillotine_island_run (InlayGuillotineIsland *self)
{
  if (self->mutation != NULL && is_outdated (self))
    end_mutation (self);
  self->work_left = MIN (self->work_left, 0)
                    + GENERATION_WORK_PER_PIECE
                          * (gint64) CLAMP (self->shared->problem->n_pieces, MIN_PIECES_COUNTED,
                                            MAX_PIECES_COUNTED);
  while (self->work_left > 0 && !inlay_stop_reached (self->island->stop))
    if (self->mutation != NULL)
      continue_mutation (self);
    else if (!begin_mutation (self))
      break;
  if (self->mutation != NULL && self->mutation->funcs->exchange_columns != NULL
      && sees_whole_job (self))
    self->new_patterns =
        self->mutation->funcs->exchange_columns (self->mutation, self->shared->new_patterns);
}
