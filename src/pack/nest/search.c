#include "pack/nest/search.h"

#include "pack/common/stop-rule.h"
#include "pack/nest/bound.h"
#include "pack/nest/breed/roll.h"
#include "pack/nest/breed/sheets.h"
#include "pack/nest/construct/blanks.h"
#include "pack/nest/construct/columns.h"
#include "pack/nest/plan.h"

/* An island does this much work in a generation, which takes some 20 ms. */
#define GENERATION_WORK 20000000
/* Islands pass on their best layout once in this many generations. */
#define MIGRATION_PERIOD 8
/* Once a roll has been stuck, its islands go their own ways for this many generations before all
 * take over the shortest layout. */
#define SELECTION_PERIOD 16
/* Each island keeps this many layouts. */
#define POPULATION 4
/* While a roll still shortens readily, further islands would only repeat the work of the first two.
 * Each pair of them waits until the first island has failed this many more times. */
#define N_FIRST_ISLANDS 2
#define FAILURES_TO_JOIN 20
/* Gains come in small, quick steps, so half the usual wait serves. */
#define PATIENCE_FACTOR 0.5
/* A roll can be shortened by trifles for ever, so only this share of its length counts as a gain.
 */
#define MIN_ROLL_GAIN 0.001

/* What an island keeps between generations. It has either `roll` or `sheets`. */
typedef struct
{
  InlayNestPopulation population;
  InlayNestRoll *roll;
  InlayNestSheets *sheets;
  gboolean waits; /* The island does no work yet. */
} Breeder;

/* All islands share this state, which changes only between generations. */
typedef struct
{
  InlaySearchInput input;
  InlayNestProblem *problem;
  InlayNestStore *store;
  InlayNestEvaluator *evaluator; /* This serves what is done outside the islands. */
  InlayNestBlanks *blanks[2];    /* These pack single boxes and pairs. Each may be NULL. */
  GPtrArray *starts;             /* These layouts have yet to join the islands. */
  InlayPlanBounds bounds;
  InlayStopRule stop_rule;
  InlayIndividual last_gain; /* Only its ranks are kept. */
  const Breeder *shown;      /* The window may show this island's work. */
} InlayNestSearch;

static void
search_free (gpointer data)
{
  InlayNestSearch *search = data;

  for (guint i = 0; i < G_N_ELEMENTS (search->blanks); i++)
    g_clear_pointer (&search->blanks[i], inlay_nest_blanks_free);
  g_ptr_array_unref (search->starts);
  inlay_nest_evaluator_free (search->evaluator);
  inlay_nest_store_free (search->store);
  inlay_nest_problem_free (search->problem);
  g_free (search);
}

/* Takes over a layout, which joins the islands with its missing pieces added. */
static void
add_start (InlayNestSearch *search, InlayNestLayout *layout)
{
  g_autoptr (InlayNestLayout) given = layout;
  g_autoptr (InlayNestLayout) completed = inlay_nest_layout_copy (given);

  inlay_nest_complete_in_columns (search->evaluator, completed);
  /* Pieces that are worth nothing only cost stock, so completing can make a layout worse. */
  g_ptr_array_add (search->starts,
                   inlay_nest_layout_ref (
                       inlay_nest_compare_fitness (completed, given) < 0 ? completed : given));
}

static void
start_blanks (InlayNestSearch *search, gboolean pairs)
{
  search->blanks[pairs] = inlay_nest_blanks_new (search->evaluator, &search->input, pairs);
  if (search->blanks[pairs] != NULL)
    add_start (search, inlay_nest_blanks_get_layout (search->blanks[pairs]));
}

/* Takes the poses from each type that has no place on any stock, so that nothing tries it again. */
static void
rule_out_misfits (InlayNestSearch *search)
{
  InlayNestProblem *problem = search->problem;

  for (guint type = 0; type < problem->n_types; type++)
    {
      gboolean fits = FALSE;
      InlayNestSpot spot;

      /* Stock without a border comes first, as it needs no polygons. */
      for (guint i = 0; i < 2 * problem->n_rows && !fits; i++)
        fits = problem->rows[i % problem->n_rows].has_border == (i >= problem->n_rows)
               && inlay_nest_fit_alone (search->evaluator, i % problem->n_rows, type, &spot);
      if (!fits)
        problem->types[type].n_poses = problem->types[type].n_main_poses = 0;
    }
}

static gpointer
copy_genome (gconstpointer problem, gconstpointer genome)
{
  return inlay_nest_layout_ref (genome);
}

static void
add_starts (const InlayNestSearch *search, Breeder *breeder)
{
  for (guint i = 0; i < search->starts->len; i++)
    inlay_nest_population_add (&breeder->population, search->starts->pdata[i], NULL);
}

static void
populate (InlayIsland *island)
{
  const InlayNestSearch *search = island->problem;
  Breeder *breeder = g_new0 (Breeder, 1);

  island->scratch = breeder;
  breeder->population = (InlayNestPopulation){
    .island = island,
    .evaluator = inlay_nest_evaluator_new (search->problem, search->store, island->stop),
    .size = POPULATION,
    .crossover = inlay_settings_get (search->input.settings, "crossover") != 0,
    /* Some jobs nest better with the pieces square to each other, so half of the islands keep to
       that. */
    .may_tilt = island->index % 2 == 0,
  };
  add_starts (search, breeder);
  island->evaluations = search->starts->len;
  if (inlay_nest_is_roll (search->problem))
    breeder->roll = inlay_nest_roll_new (&breeder->population);
  else
    breeder->sheets = inlay_nest_sheets_new (&breeder->population);
}

static void
breed (InlayIsland *island)
{
  Breeder *breeder = island->scratch;
  InlayNestEvaluator *evaluator = breeder->population.evaluator;
  guint64 limit = evaluator->work + GENERATION_WORK;

  if (breeder->waits)
    return;
  if (breeder->roll != NULL)
    inlay_nest_roll_breed (breeder->roll, limit);
  else
    inlay_nest_sheets_breed (breeder->sheets, limit);
  island->evaluations += evaluator->n_evaluations;
  evaluator->n_evaluations = 0;
}

static const InlayIndividual *
find_champion (InlayIsland *const *islands, guint n_islands)
{
  const InlayIndividual *champion = &islands[0]->champion;

  for (guint i = 1; i < n_islands; i++)
    if (inlay_individual_compare (&islands[i]->champion, champion) < 0)
      champion = &islands[i]->champion;
  return champion;
}

/* Pairs need polygons, so they wait until the first plan is out. */
static void
pack_blanks (InlayNestSearch *search, const InlayIndividual *champion, guint64 generation)
{
  if (generation == 0 || inlay_stop_reached (search->input.setup.stop))
    return;
  if (generation == 1)
    start_blanks (search, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (search->blanks); i++)
    if (search->blanks[i] != NULL && inlay_nest_blanks_step (search->blanks[i], champion))
      add_start (search, inlay_nest_blanks_get_layout (search->blanks[i]));
  /* The searches of boxes count their own generations, and the pairs' first plan comes late. */
  for (guint i = 0; i < search->starts->len; i++)
    {
      InlayLineage *lineage = &((InlayNestLayout *) search->starts->pdata[i])->lineage;

      lineage->generation = (guint) MIN (generation, G_MAXUINT);
      lineage->operators = lineage->operators != 0 ? lineage->operators : INLAY_OPERATOR_RESTART;
    }
}

static void
note_gain (InlayNestSearch *search, const InlayIndividual *champion, guint64 generation)
{
  InlayIndividual needed = search->last_gain;

  if (inlay_nest_is_roll (search->problem))
    needed.rank[INLAY_RANK_COST] *= 1 - MIN_ROLL_GAIN;
  if (generation == 0 || inlay_ranking_is_gain (&needed, champion))
    {
      search->last_gain = *champion;
      search->stop_rule.gained_at = generation;
    }
}

static void
synchronise_roll (const InlayNestSearch *search, InlayIsland *const *islands, guint n_islands,
                  guint index)
{
  Breeder *breeder = islands[index]->scratch;
  guint n_failures = inlay_nest_roll_count_failures (search->shown->roll);

  for (guint i = 0; i < search->starts->len; i++)
    inlay_nest_roll_adopt (breeder->roll, search->starts->pdata[i]);
  if (n_failures == 0 || breeder->waits || islands[index]->generation % SELECTION_PERIOD == 0)
    for (guint i = 0; i < n_islands; i++)
      inlay_nest_roll_catch_up (breeder->roll, ((const Breeder *) islands[i]->scratch)->roll);
  breeder->waits = n_failures < FAILURES_TO_JOIN * (index / N_FIRST_ISLANDS);
}

static void
synchronise (gpointer problem, InlayIsland *const *islands, guint n_islands)
{
  InlayNestSearch *search = problem;
  gboolean trimmed = inlay_nest_store_trim (search->store);

  search->shown = islands[0]->scratch;
  if (trimmed)
    inlay_nest_evaluator_reset (search->evaluator);
  pack_blanks (search, find_champion (islands, n_islands), islands[0]->generation);
  for (guint i = 0; i < n_islands; i++)
    {
      Breeder *breeder = islands[i]->scratch;
      const Breeder *other = islands[(i + 1) % n_islands]->scratch;

      if (trimmed)
        inlay_nest_evaluator_reset (breeder->population.evaluator);
      add_starts (search, breeder);
      if (breeder->roll != NULL)
        synchronise_roll (search, islands, n_islands, i);
      if (islands[i]->generation % MIGRATION_PERIOD == 0)
        inlay_nest_population_add (&breeder->population,
                                   inlay_nest_population_best (&other->population), NULL);
    }
  g_ptr_array_set_size (search->starts, 0);
  note_gain (search, find_champion (islands, n_islands), islands[0]->generation);
}

static double
distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  return inlay_nest_layout_distance (a, b);
}

static void
free_breeder (gpointer data)
{
  Breeder *breeder = data;

  g_clear_pointer (&breeder->roll, inlay_nest_roll_free);
  g_clear_pointer (&breeder->sheets, inlay_nest_sheets_free);
  inlay_nest_evaluator_free (breeder->population.evaluator);
  g_free (breeder);
}

static const InlaySpecies species = {
  .copy = copy_genome,
  .free = (GDestroyNotify) inlay_nest_layout_unref,
  .populate = populate,
  .breed = breed,
  .synchronise = synchronise,
  .distance = distance,
  .free_scratch = free_breeder,
};

static InlayPlan *
to_plan (gconstpointer problem, gconstpointer genome)
{
  return inlay_nest_layout_export (genome);
}

static InlayPlan *
get_working_layout (gconstpointer problem)
{
  const InlayNestSearch *search = problem;
  const Breeder *shown = search->shown;
  g_autoptr (InlayNestLayout) closed = NULL;
  const InlayNestDraft *draft = shown->roll != NULL
                                    ? inlay_nest_roll_get_draft (shown->roll)
                                    : inlay_nest_sheets_get_draft (shown->sheets, &closed);
  InlayPlan *working;

  if (draft == NULL)
    return NULL;
  working = closed != NULL ? inlay_nest_layout_export (closed) : inlay_plan_new ();
  inlay_nest_draft_export (draft, working);
  return working;
}

static gboolean
meets_bounds (gconstpointer problem, const InlayIndividual *champion)
{
  const InlayNestSearch *search = problem;
  InlayIndividual placeable = *champion;

  if (inlay_nest_layout_is_complete (champion->genome))
    placeable.rank[INLAY_RANK_LEFT_OUT] = 0;
  return inlay_ranking_meets_bounds (search->problem->job, &search->bounds, &placeable);
}

static InlaySearchStatus
get_status (gconstpointer problem, const InlaySearchState *state)
{
  const InlayNestSearch *search = problem;

  return inlay_stop_rule_get_status (&search->stop_rule, state,
                                     meets_bounds (search, state->champion));
}

static gboolean
has_irregular_stock (const InlayNestProblem *problem)
{
  for (guint i = 0; i < problem->n_rows; i++)
    if (problem->rows[i].shape != NULL)
      return TRUE;
  return FALSE;
}

InlaySearch
inlay_nest_search_start (const InlaySearchInput *input)
{
  InlayNestSearch *search = g_new0 (InlayNestSearch, 1);
  InlayNestProblem *problem =
      inlay_nest_problem_new (input->job, inlay_settings_get (input->settings, "vectorise") != 0);

  search->input = *input;
  search->problem = problem;
  search->store = inlay_nest_store_new ();
  search->evaluator = inlay_nest_evaluator_new (problem, search->store, input->setup.stop);
  search->starts = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_nest_layout_unref);
  rule_out_misfits (search);
  search->bounds = inlay_nest_reachable_bounds (problem);
  search->stop_rule = inlay_stop_rule_new (problem->n_pieces, PATIENCE_FACTOR,
                                           problem->goal == INLAY_GOAL_CHEAPEST_STOCK);
  if (input->start != NULL)
    add_start (search, inlay_nest_layout_import (problem, input->start));
  start_blanks (search, FALSE);
  if (search->blanks[0] == NULL || has_irregular_stock (problem))
    add_start (search, inlay_nest_layout_new (problem));
  return (InlaySearch){
    .species = &species,
    .problem = search,
    .free_problem = search_free,
    .n_islands = (guint) inlay_settings_get (input->settings, "islands"),
    .bound = inlay_nest_bound (problem),
    .to_plan = to_plan,
    .get_status = get_status,
    .is_tie_settled = meets_bounds,
    .get_working_layout = get_working_layout,
  };
}
