#include "pack/guillotine/breeder.h"

#include <math.h>
#include <stdio.h>

#include "pack/guillotine/agenda.h"
#include "pack/guillotine/crossover.h"
#include "pack/guillotine/errand.h"
#include "pack/guillotine/tune.h"

/* Some 6 ms: long against the meeting of the threads, short for the window. */
#define GENERATION_WORK 1000000
#define MEMBERS_PER_ISLAND 3
/* Types that are left out and offered to one errand. */
#define MOST_TYPES_OFFERED 200
/* What choosing sheets or making a child costs: at least, for each sheet and for each piece. */
#define LEAST_HANDLING_WORK 2000
#define SHEET_WORK 60
#define PIECE_WORK 2

static const InlayErrandKind *const errand_kinds[INLAY_N_MUTATIONS] = {
  [INLAY_MUTATION_DIVE] = &inlay_errand_dive,     [INLAY_MUTATION_SQUEEZE] = &inlay_errand_squeeze,
  [INLAY_MUTATION_CHOOSE] = &inlay_errand_choose, [INLAY_MUTATION_GATHER] = &inlay_errand_gather,
  [INLAY_MUTATION_TIDY] = &inlay_errand_tidy,
};

struct InlayBreeder
{
  InlayIsland *island;
  const InlayCommons *commons;
  InlayAgenda agenda;
  gint64 credit; /* work left in this generation */

  InlayErrand *errand;
  InlayMutation mutation;
  guint64 began_at;     /* the generation */
  guint64 work_charged; /* of the errand's batch */
  InlayScheme *parent;  /* with the errand's results so far */
  InlayScheme *chosen;  /* those of its sheets that the errand works on */
  InlayScheme *promising; /* a child to squeeze next */

  GArray *grafts;
  InlayScheme *known;
};

static void
graft_clear (gpointer data)
{
  InlayGraft *graft = data;

  g_ptr_array_unref (graft->before);
  g_ptr_array_unref (graft->after);
}

InlayBreeder *
inlay_breeder_new (InlayIsland *island)
{
  InlayBreeder *breeder = g_new0 (InlayBreeder, 1);

  breeder->island = island;
  breeder->commons = island->problem;
  breeder->agenda.island = island->index;
  breeder->grafts = g_array_new (FALSE, FALSE, sizeof (InlayGraft));
  g_array_set_clear_func (breeder->grafts, graft_clear);
  return breeder;
}

static void
end_errand (InlayBreeder *breeder)
{
  g_clear_pointer (&breeder->errand, inlay_errand_free);
  g_clear_pointer (&breeder->parent, g_ptr_array_unref);
  g_clear_pointer (&breeder->chosen, g_ptr_array_unref);
}

void
inlay_breeder_free (InlayBreeder *breeder)
{
  end_errand (breeder);
  g_clear_pointer (&breeder->promising, g_ptr_array_unref);
  g_clear_pointer (&breeder->known, g_ptr_array_unref);
  g_array_unref (breeder->grafts);
  g_free (breeder);
}

GArray *
inlay_breeder_get_grafts (InlayBreeder *breeder)
{
  return breeder->grafts;
}

InlayScheme *
inlay_breeder_take_known (InlayBreeder *breeder)
{
  return g_steal_pointer (&breeder->known);
}

void
inlay_island_admit (InlayIsland *island, const InlayIndividual *rated)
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
charge (InlayBreeder *breeder, guint64 work)
{
  breeder->credit -= (gint64) work;
  inlay_agenda_charge (&breeder->agenda, breeder->commons, breeder->mutation, (double) work);
}

static void
charge_handling (InlayBreeder *breeder)
{
  charge (breeder, LEAST_HANDLING_WORK + (guint64) SHEET_WORK * breeder->parent->len
                       + (guint64) PIECE_WORK * breeder->commons->problem->n_pieces);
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
choose_parent (InlayBreeder *breeder)
{
  const InlayCommons *commons = breeder->commons;
  InlayIsland *island = breeder->island;
  const InlayScheme *mother, *father;

  if (is_polishing (breeder->mutation))
    return g_ptr_array_ref (commons->best.genome);
  if (commons->is_shared_out)
    return g_ptr_array_ref (commons->fittest.genome);
  mother = draw_member (island);
  father = inlay_island_member (island, inlay_random_below (&island->random, island->members->len))->genome;
  if (!commons->crosses || mother == father || mother->len < 2 || !inlay_random_chance (&island->random, TUNE (CROSS, 0.3)))
    return g_ptr_array_ref ((InlayScheme *) mother);
  return inlay_scheme_cross (mother, father, commons->rules, &island->random);
}

static double
price_of (const InlayScheme *scheme, const InlayCutRules *rules)
{
  double price = 0;

  for (guint i = 0; i < scheme->len; i++)
    price += rules->prices[inlay_scheme_sheet (scheme, i)->bin];
  return price;
}

/* What else the errand may use, beside its sheets. */
static InlayRest *
find_spare (InlayBreeder *breeder)
{
  const InlayPackProblem *problem = breeder->commons->problem;
  InlayRest *spare = inlay_rest_new (breeder->commons->rules, breeder->parent);
  double largest = 0;

  for (guint bin = 0; bin < problem->n_bins; bin++)
    largest = MAX (largest, problem->bins[bin].area);
  if (spare->n_pieces > 0)
    inlay_rest_thin_out (spare, problem, breeder->mutation == INLAY_MUTATION_CHOOSE ? MOST_TYPES_OFFERED : 0,
                         largest * (breeder->chosen->len + 1), &breeder->island->random);
  return spare;
}

static void
brief_errand (InlayBreeder *breeder)
{
  const InlayCommons *commons = breeder->commons;
  InlayErrand *errand = breeder->errand;

  errand->effort = inlay_agenda_effort (&breeder->agenda, commons, breeder->mutation);
  if (!commons->is_shared_out)
    errand->price_goal = commons->best.rank[INLAY_RANK_PRICE] - price_of (breeder->parent, commons->rules)
                         + price_of (breeder->chosen, commons->rules);
  errand->offcut = commons->problem->job->cutting.fewer_cuts_first ? 0 : -commons->best.rank[2];
  if (breeder->mutation == INLAY_MUTATION_DIVE)
    errand->known = inlay_excerpt_import (errand->excerpt, commons->known);
}

/* Returns FALSE if there is nothing at all to do. */
static gboolean
begin_errand (InlayBreeder *breeder)
{
  const InlayCommons *commons = breeder->commons;
  InlayRandom *random = &breeder->island->random;
  g_autoptr (InlayScheme) promising = g_steal_pointer (&breeder->promising);
  g_autoptr (InlayRest) spare = NULL;
  InlaySelection selection;

  if (!inlay_agenda_applies (commons, INLAY_MUTATION_SQUEEZE))
    g_clear_pointer (&promising, g_ptr_array_unref);
  breeder->mutation = promising != NULL ? INLAY_MUTATION_SQUEEZE : inlay_agenda_choose (&breeder->agenda, commons);
  if (breeder->mutation == INLAY_N_MUTATIONS)
    return FALSE;
  breeder->began_at = breeder->island->generation;
  breeder->parent = promising != NULL ? g_steal_pointer (&promising) : choose_parent (breeder);
  selection = inlay_agenda_select (&breeder->agenda, commons, breeder->mutation, breeder->parent, random);
  breeder->chosen = inlay_selection_take (&selection, breeder->parent, commons->rules, random);
  spare = find_spare (breeder);
  charge_handling (breeder);
  if (breeder->chosen->len + spare->n_pieces > 0)
    {
      breeder->errand = inlay_errand_new (errand_kinds[breeder->mutation],
                                          inlay_excerpt_new (commons->rules, breeder->chosen, spare),
                                          random, commons->vectorised);
      breeder->work_charged = 0;
      brief_errand (breeder);
      if (breeder->errand->kind->begin (breeder->errand))
        return TRUE;
      charge (breeder, breeder->errand->batch->work);
    }
  end_errand (breeder);
  return TRUE;
}

/* A child that beats the best, or a new one that equals it, may well lose another sheet. */
static gboolean
is_promising (const InlayBreeder *breeder, const InlayIndividual *child)
{
  double price = child->rank[INLAY_RANK_PRICE], best = breeder->commons->best.rank[INLAY_RANK_PRICE];

  if (child->rank[INLAY_RANK_LOSS] > 0 || breeder->commons->is_shared_out)
    return FALSE;
  return breeder->mutation == INLAY_MUTATION_DIVE ? price <= best : price < best;
}

static void
collect_child (InlayBreeder *breeder)
{
  const InlayCutRules *rules = breeder->commons->rules;
  g_autoptr (InlayScheme) result = inlay_errand_collect (breeder->errand);
  g_autoptr (InlayScheme) after = result != NULL ? inlay_excerpt_export (breeder->errand->excerpt, result) : NULL;
  InlayScheme *scheme = after != NULL ? inlay_scheme_graft (breeder->parent, breeder->chosen, after, rules) : NULL;
  InlayIndividual child;

  if (scheme == NULL)
    return;
  child = inlay_scheme_rate (scheme, rules);
  if (TUNE (V, 0))
    printf ("g%u i%u m%d e%.1f %u/%u sheets work %.1fM: %.0f fit %.3f offcut %.0f cuts %.0f\n", (guint) breeder->island->generation, breeder->island->index, breeder->mutation, breeder->errand->effort, breeder->chosen->len, breeder->parent->len, breeder->errand->batch->work / 1e6, child.score, inlay_scheme_fitness (&child, rules).rank[2] / rules->problem->bins[0].area, -child.rank[2], child.rank[3]);
  g_array_append_vals (breeder->grafts, &(InlayGraft){ breeder->chosen, g_ptr_array_ref (after) }, 1);
  breeder->chosen = g_steal_pointer (&after);
  g_ptr_array_unref (breeder->parent);
  breeder->parent = scheme;
  inlay_island_offer (breeder->island, &child);
  inlay_island_admit (breeder->island, &child);
  g_clear_pointer (&breeder->promising, g_ptr_array_unref);
  if (is_promising (breeder, &child))
    breeder->promising = g_ptr_array_ref (scheme);
  charge_handling (breeder);
}

static void
collect_known (InlayBreeder *breeder)
{
  const InlayErrand *errand = breeder->errand;

  if (errand->known == NULL || errand->excerpt->problem.n_pieces < breeder->commons->problem->n_pieces)
    return;
  g_clear_pointer (&breeder->known, g_ptr_array_unref);
  breeder->known = inlay_excerpt_export (errand->excerpt, errand->known);
}

static void
go_on_errand (InlayBreeder *breeder)
{
  InlayErrand *errand = breeder->errand;
  InlayBatch *batch = errand->batch;
  gboolean goes_on = TRUE;

  while (goes_on && (gint64) (batch->work - breeder->work_charged) < breeder->credit
         && !inlay_stop_reached (breeder->island->stop))
    goes_on = errand->kind->step (errand);
  collect_child (breeder);
  charge (breeder, batch->work - breeder->work_charged);
  breeder->work_charged = batch->work;
  breeder->island->evaluations += batch->n_moves;
  batch->n_moves = 0;
  if (!goes_on)
    {
      collect_known (breeder);
      end_errand (breeder);
    }
}

/* Whether another island has meanwhile got what the errand is after. */
static gboolean
is_overtaken (const InlayBreeder *breeder)
{
  const InlayCommons *commons = breeder->commons;

  if (!inlay_agenda_applies (commons, breeder->mutation))
    return TRUE;
  if (commons->gained_at < breeder->began_at || commons->is_shared_out)
    return FALSE;
  if (breeder->mutation == INLAY_MUTATION_SQUEEZE)
    return price_of (breeder->parent, commons->rules) > commons->best.rank[INLAY_RANK_PRICE];
  return is_polishing (breeder->mutation) && commons->problem->job->kind != INLAY_KIND_ROLL;
}

void
inlay_breeder_run (InlayBreeder *breeder)
{
  if (breeder->errand != NULL && is_overtaken (breeder))
    end_errand (breeder);
  breeder->credit = MIN (breeder->credit, 0) + GENERATION_WORK;
  while (breeder->credit > 0 && !inlay_stop_reached (breeder->island->stop))
    if (breeder->errand != NULL)
      go_on_errand (breeder);
    else if (!begin_errand (breeder))
      break;
}
