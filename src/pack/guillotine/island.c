#include "pack/guillotine/island.h"

#include <math.h>

#include "pack/guillotine/crossover.h"
#include "pack/guillotine/mutation/mutation.h"
#include "pack/guillotine/scheduler.h"

/* A cross needs a long repair, so most parents are plain members. */
#define CHANCE_OF_CROSSING 0.3
/* A generation takes up to some 6 ms: long against the meeting of the threads, short for the
 * window. Small jobs get less, since they are solved in fewer moves. */
#define GENERATION_WORK_PER_PIECE 10000
#define MIN_PIECES_COUNTED 10
#define MAX_PIECES_COUNTED 100
#define MEMBERS_PER_ISLAND 3
/* Types that are left out and offered to one errand. */
#define MAX_TYPES_OFFERED 200
/* What choosing sheets or making a child costs: at least, for each sheet and for each piece. */
#define MIN_HANDLING_WORK 2000
#define SHEET_WORK 60
#define PIECE_WORK 2

static const InlayErrandKind *const errand_kinds[INLAY_N_MUTATIONS] = {
  [INLAY_MUTATION_DIVE] = &inlay_errand_dive,     [INLAY_MUTATION_SQUEEZE] = &inlay_errand_squeeze,
  [INLAY_MUTATION_CHOOSE] = &inlay_errand_choose, [INLAY_MUTATION_GATHER] = &inlay_errand_gather,
  [INLAY_MUTATION_TIDY] = &inlay_errand_tidy,
};

struct InlayForeman
{
  InlayIsland *island;
  const InlayCommons *commons;
  InlayAgenda agenda;
  gint64 credit; /* work left in this generation */

  InlayErrand *errand;
  InlayMutation mutation;
  guint64 began_at;       /* the generation */
  guint64 work_charged;   /* of the errand's batch */
  InlayScheme *parent;    /* with the errand's results so far */
  InlayScheme *chosen;    /* those of its sheets that the errand works on */
  InlayScheme *promising; /* a child to squeeze next */

  GArray *grafts;
  InlayScheme *known, *news;
};

static void
graft_clear (gpointer data)
{
  InlayGraft *graft = data;

  g_ptr_array_unref (graft->before);
  g_ptr_array_unref (graft->after);
}

InlayForeman *
inlay_foreman_new (InlayIsland *island)
{
  InlayForeman *foreman = g_new0 (InlayForeman, 1);

  foreman->island = island;
  foreman->commons = island->problem;
  foreman->agenda.island = island->index;
  foreman->grafts = g_array_new (FALSE, FALSE, sizeof (InlayGraft));
  g_array_set_clear_func (foreman->grafts, graft_clear);
  return foreman;
}

static void
end_errand (InlayForeman *foreman)
{
  g_clear_pointer (&foreman->errand, inlay_errand_free);
  g_clear_pointer (&foreman->parent, g_ptr_array_unref);
  g_clear_pointer (&foreman->chosen, g_ptr_array_unref);
}

void
inlay_foreman_free (InlayForeman *foreman)
{
  end_errand (foreman);
  g_clear_pointer (&foreman->promising, g_ptr_array_unref);
  g_clear_pointer (&foreman->known, g_ptr_array_unref);
  g_clear_pointer (&foreman->news, g_ptr_array_unref);
  g_array_unref (foreman->grafts);
  g_free (foreman);
}

GArray *
inlay_foreman_get_grafts (InlayForeman *foreman)
{
  return foreman->grafts;
}

void
inlay_foreman_hand_in_news (InlayForeman *foreman, InlayScheme *news)
{
  if (foreman->news != NULL)
    inlay_scheme_add_all (news, foreman->news);
  g_clear_pointer (&foreman->news, g_ptr_array_unref);
}

InlayScheme *
inlay_foreman_take_known (InlayForeman *foreman)
{
  return g_steal_pointer (&foreman->known);
}

void
inlay_scheme_admit (InlayIsland *island, const InlayIndividual *rated)
{
  const InlayCommons *commons = island->problem;
  InlayIndividual member = inlay_scheme_fitness (rated, commons->rules);
  guint worst = inlay_island_worst (island);

  for (guint i = 0; i < island->members->len; i++)
    if (inlay_scheme_distance (inlay_island_member (island, i)->genome, member.genome) == 0)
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
charge (InlayForeman *foreman, guint64 work)
{
  foreman->credit -= (gint64) work;
  inlay_agenda_charge (&foreman->agenda, foreman->commons, foreman->mutation, (double) work);
}

static void
charge_handling (InlayForeman *foreman)
{
  charge (foreman, MIN_HANDLING_WORK + (guint64) SHEET_WORK * foreman->parent->len
                       + (guint64) PIECE_WORK * foreman->commons->problem->n_pieces);
}

static gboolean
is_polishing (InlayMutation mutation)
{
  return mutation == INLAY_MUTATION_GATHER || mutation == INLAY_MUTATION_TIDY;
}

static const InlayScheme *
draw_member (InlayIsland *island)
{
  const InlayIndividual *first =
      inlay_island_member (island, inlay_random_below (&island->random, island->members->len));
  const InlayIndividual *second =
      inlay_island_member (island, inlay_random_below (&island->random, island->members->len));

  return (inlay_individual_compare (first, second) <= 0 ? first : second)->genome;
}

static InlayScheme *
choose_parent (InlayForeman *foreman)
{
  const InlayCommons *commons = foreman->commons;
  InlayIsland *island = foreman->island;
  const InlayScheme *mother, *father;

  if (is_polishing (foreman->mutation))
    return g_ptr_array_ref (commons->best.genome);
  if (commons->is_shared_out)
    return g_ptr_array_ref (commons->fittest.genome);
  mother = draw_member (island);
  father = inlay_island_member (island, inlay_random_below (&island->random, island->members->len))
               ->genome;
  if (!commons->crosses || mother == father || mother->len < 2
      || !inlay_random_chance (&island->random, CHANCE_OF_CROSSING))
    return g_ptr_array_ref ((InlayScheme *) mother);
  return inlay_scheme_cross (mother, father, commons->rules, &island->random);
}

static double
price_of (const InlayScheme *scheme, const InlayCutRules *rules)
{
  double price = 0;

  for (guint i = 0; i < scheme->len; i++)
    price += rules->problem->bins[inlay_scheme_sheet (scheme, i)->bin].price;
  return price;
}

/* What else the errand may use, beside its sheets. */
static InlayRest *
find_spare (InlayForeman *foreman)
{
  const InlayPackProblem *problem = foreman->commons->problem;
  InlayRest *spare = inlay_rest_new (foreman->commons->rules, foreman->parent);
  double largest = 0;

  for (guint bin = 0; bin < problem->n_bins; bin++)
    largest = MAX (largest, problem->bins[bin].area);
  if (spare->n_pieces > 0)
    inlay_rest_thin_out (spare, problem,
                         foreman->mutation == INLAY_MUTATION_CHOOSE ? MAX_TYPES_OFFERED : 0,
                         largest * (foreman->chosen->len + 1), &foreman->island->random);
  return spare;
}

static void
brief_errand (InlayForeman *foreman)
{
  const InlayCommons *commons = foreman->commons;
  InlayErrand *errand = foreman->errand;

  errand->effort = inlay_agenda_effort (&foreman->agenda, commons, foreman->mutation);
  if (!commons->is_shared_out)
    errand->price_goal = commons->best.rank[INLAY_RANK_PRICE]
                         - price_of (foreman->parent, commons->rules)
                         + price_of (foreman->chosen, commons->rules);
  errand->offcut = commons->problem->job->cutting.fewer_cuts_first ? 0 : -commons->best.rank[2];
  if (foreman->mutation == INLAY_MUTATION_DIVE)
    errand->known = inlay_excerpt_import (errand->excerpt, commons->known);
}

/* Returns FALSE if there is nothing at all to do. */
static gboolean
begin_errand (InlayForeman *foreman)
{
  const InlayCommons *commons = foreman->commons;
  InlayRandom *random = &foreman->island->random;
  g_autoptr (InlayScheme) promising = g_steal_pointer (&foreman->promising);
  g_autoptr (InlayRest) spare = NULL;
  InlaySelection selection;

  if (!inlay_agenda_applies (commons, INLAY_MUTATION_SQUEEZE))
    g_clear_pointer (&promising, g_ptr_array_unref);
  foreman->mutation =
      promising != NULL ? INLAY_MUTATION_SQUEEZE : inlay_agenda_choose (&foreman->agenda, commons);
  if (foreman->mutation == INLAY_N_MUTATIONS)
    return FALSE;
  foreman->began_at = foreman->island->generation;
  foreman->parent = promising != NULL ? g_steal_pointer (&promising) : choose_parent (foreman);
  selection =
      inlay_agenda_select (&foreman->agenda, commons, foreman->mutation, foreman->parent, random);
  foreman->chosen = inlay_selection_take (&selection, foreman->parent, commons->rules, random);
  spare = find_spare (foreman);
  charge_handling (foreman);
  if (foreman->chosen->len + spare->n_pieces > 0)
    {
      foreman->errand =
          inlay_errand_new (errand_kinds[foreman->mutation],
                            inlay_excerpt_new (commons->rules, foreman->chosen, spare), random);
      foreman->work_charged = 0;
      brief_errand (foreman);
      if (foreman->errand->kind->begin (foreman->errand))
        return TRUE;
      charge (foreman, foreman->errand->batch->work);
    }
  end_errand (foreman);
  return TRUE;
}

/* A child that beats the best, or a new one that equals it, may well lose another sheet. */
static gboolean
is_promising (const InlayForeman *foreman, const InlayIndividual *child)
{
  double price = child->rank[INLAY_RANK_PRICE],
         best = foreman->commons->best.rank[INLAY_RANK_PRICE];

  if (child->rank[INLAY_RANK_LOSS] > foreman->commons->best.rank[INLAY_RANK_LOSS]
      || foreman->commons->is_shared_out)
    return FALSE;
  return foreman->mutation == INLAY_MUTATION_DIVE ? price <= best : price < best;
}

static void
collect_child (InlayForeman *foreman)
{
  const InlayCutRules *rules = foreman->commons->rules;
  g_autoptr (InlayScheme) result = inlay_errand_collect (foreman->errand);
  g_autoptr (InlayScheme) after =
      result != NULL ? inlay_excerpt_export (foreman->errand->excerpt, result) : NULL;
  InlayScheme *scheme =
      after != NULL ? inlay_scheme_graft (foreman->parent, foreman->chosen, after, rules) : NULL;
  InlayIndividual child;

  if (scheme == NULL)
    return;
  child = inlay_scheme_rate (scheme, rules);
  g_array_append_vals (foreman->grafts, &(InlayGraft){ foreman->chosen, g_ptr_array_ref (after) },
                       1);
  foreman->chosen = g_steal_pointer (&after);
  g_ptr_array_unref (foreman->parent);
  foreman->parent = scheme;
  inlay_island_offer (foreman->island, &child);
  inlay_scheme_admit (foreman->island, &child);
  g_clear_pointer (&foreman->promising, g_ptr_array_unref);
  if (is_promising (foreman, &child))
    foreman->promising = g_ptr_array_ref (scheme);
  charge_handling (foreman);
}

static gboolean
sees_whole_job (const InlayForeman *foreman)
{
  return foreman->errand->excerpt->problem.n_pieces == foreman->commons->problem->n_pieces;
}

static void
collect_known (InlayForeman *foreman)
{
  const InlayErrand *errand = foreman->errand;

  if (errand->known == NULL || !sees_whole_job (foreman))
    return;
  g_clear_pointer (&foreman->known, g_ptr_array_unref);
  foreman->known = inlay_excerpt_export (errand->excerpt, errand->known);
}

static void
go_on_errand (InlayForeman *foreman)
{
  InlayErrand *errand = foreman->errand;
  InlayBatch *batch = errand->batch;
  gboolean goes_on = TRUE;

  while (goes_on && (gint64) (batch->work - foreman->work_charged) < foreman->credit
         && !inlay_stop_reached (foreman->island->stop))
    goes_on = errand->kind->step (errand);
  collect_child (foreman);
  charge (foreman, batch->work - foreman->work_charged);
  foreman->work_charged = batch->work;
  foreman->island->evaluations += batch->n_moves;
  batch->n_moves = 0;
  if (!goes_on)
    {
      collect_known (foreman);
      end_errand (foreman);
    }
}

/* Whether another island has meanwhile got what the errand is after. */
static gboolean
is_overtaken (const InlayForeman *foreman)
{
  const InlayCommons *commons = foreman->commons;

  if (!inlay_agenda_applies (commons, foreman->mutation))
    return TRUE;
  if (commons->gained_at < foreman->began_at || commons->is_shared_out)
    return FALSE;
  if (foreman->mutation == INLAY_MUTATION_SQUEEZE)
    return price_of (foreman->parent, commons->rules) > commons->best.rank[INLAY_RANK_PRICE];
  return is_polishing (foreman->mutation)
         && commons->problem->job->goal != INLAY_GOAL_SHORTEST_LENGTH;
}

void
inlay_foreman_run (InlayForeman *foreman)
{
  if (foreman->errand != NULL && is_overtaken (foreman))
    end_errand (foreman);
  foreman->credit = MIN (foreman->credit, 0)
                    + GENERATION_WORK_PER_PIECE
                          * (gint64) CLAMP (foreman->commons->problem->n_pieces, MIN_PIECES_COUNTED,
                                            MAX_PIECES_COUNTED);
  while (foreman->credit > 0 && !inlay_stop_reached (foreman->island->stop))
    if (foreman->errand != NULL)
      go_on_errand (foreman);
    else if (!begin_errand (foreman))
      break;
  if (foreman->errand != NULL && foreman->errand->kind->trade != NULL && sees_whole_job (foreman))
    foreman->news = foreman->errand->kind->trade (foreman->errand, foreman->commons->news);
}
