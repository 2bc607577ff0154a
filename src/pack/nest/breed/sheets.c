#include "pack/nest/breed/sheets.h"

#include "pack/nest/breed/change.h"

/* So many layouts are built from nothing before any is improved. */
#define N_FIRST_BUILDS 4
/* A layout is put aside after this many changes in a row have gained nothing. */
#define MAX_FAILURES 40
/* A change gets this many sweeps without a gain, doubled up to so many times. Most changes that can
 * succeed do so at once, so each doubling is half as likely. */
#define MIN_PATIENCE 8
#define MAX_DOUBLINGS 5
/* The next layout to improve is a new child this often, and otherwise the best member. */
#define CHILD_RATE 0.5
/* A sheet's fill is blurred by this share when a child chooses what to inherit. */
#define INHERITANCE_NOISE 0.05

struct InlayNestSheets
{
  InlayNestPopulation *population;
  InlayNestBuilder *builder;
  guint n_builds;
  InlayNestSeparator *separator;
  InlayNestLayout *layout; /* This is the one that is being improved, if any. */
  InlayLineage lineage;    /* This is how it came about. */
  InlayNestChange change;
  gboolean busy; /* The change's overlaps are being removed. */
  guint n_failures;
};

typedef struct
{
  const InlayNestSheet *sheet;
  double merit;
} Gene;

InlayNestSheets *
inlay_nest_sheets_new (InlayNestPopulation *population)
{
  InlayNestSheets *sheets = g_new0 (InlayNestSheets, 1);

  sheets->population = population;
  sheets->builder = inlay_nest_builder_new (population->evaluator);
  sheets->separator = inlay_nest_separator_new (population->evaluator);
  return sheets;
}

void
inlay_nest_sheets_free (InlayNestSheets *sheets)
{
  inlay_nest_builder_free (sheets->builder);
  inlay_nest_separator_free (sheets->separator);
  inlay_nest_change_clear (&sheets->change);
  g_clear_pointer (&sheets->layout, inlay_nest_layout_unref);
  g_free (sheets);
}

static int
compare_genes (gconstpointer a, gconstpointer b)
{
  const Gene *first = a, *second = b;

  return (first->merit < second->merit) - (first->merit > second->merit);
}

/* Returns a child with the fullest sheets of two parents, for as long as their pieces last. It
 * leaves out the poorest, so that the builder has some pieces to arrange anew. */
static InlayNestLayout *
inherit (const InlayNestLayout *a, const InlayNestLayout *b, InlayRandom *random)
{
  InlayNestLayout *child = inlay_nest_layout_new (a->problem);
  g_autoptr (GArray) genes = g_array_new (FALSE, FALSE, sizeof (Gene));
  guint n_dropped = 1 + inlay_random_below (random, MIN (a->sheets->len, 4));
  gboolean repeats = inlay_random_chance (random, 0.5);

  for (guint i = 0; i < a->sheets->len + b->sheets->len; i++)
    {
      const InlayNestSheet *sheet = i < a->sheets->len
                                        ? inlay_nest_layout_sheet (a, i)
                                        : inlay_nest_layout_sheet (b, i - a->sheets->len);
      const InlayNestRow *stock = &a->problem->rows[sheet->row];
      double price = a->problem->goal == INLAY_GOAL_FILL ? stock->area : stock->cost;
      Gene gene = { sheet, sheet->value / price };

      gene.merit *= 1 + INHERITANCE_NOISE * inlay_random_unit (random);
      g_array_append_val (genes, gene);
    }
  g_array_sort (genes, compare_genes);
  for (guint i = 0; i < genes->len; i++)
    while (child->sheets->len + n_dropped < a->sheets->len
           && inlay_nest_layout_add (child, g_array_index (genes, Gene, i).sheet) && repeats)
      continue;
  return child;
}

static void
choose_next (InlayNestSheets *sheets)
{
  InlayNestPopulation *population = sheets->population;
  InlayRandom *random = &population->island->random;
  const InlayNestLayout *a, *b;

  if (sheets->n_builds < N_FIRST_BUILDS)
    {
      sheets->lineage = (InlayLineage){ INLAY_OPERATOR_RESTART };
      inlay_nest_builder_start (sheets->builder,
                                inlay_nest_layout_new (population->evaluator->problem),
                                sheets->n_builds < 2 && population->island->index == 0 ? 0 : 0.5,
                                sheets->n_builds % 2 == 0, INFINITY, random);
    }
  else if (sheets->n_builds > N_FIRST_BUILDS && inlay_random_chance (random, CHILD_RATE))
    {
      a = inlay_nest_population_select (population);
      b = population->crossover ? inlay_nest_population_select (population) : a;
      sheets->lineage = inlay_nest_lineage_new (
          INLAY_OPERATOR_RUIN_AND_RECREATE | (a != b ? INLAY_OPERATOR_GROUP_CROSSOVER : 0), a, b);
      inlay_nest_builder_start (sheets->builder, inherit (a, b, random),
                                2 * inlay_random_unit (random), inlay_random_chance (random, 0.5),
                                INFINITY, random);
    }
  else
    {
      sheets->layout = inlay_nest_layout_ref (inlay_nest_population_best (population));
      sheets->lineage = inlay_nest_lineage_new (0, sheets->layout, NULL);
    }
  sheets->n_builds = MIN (sheets->n_builds, N_FIRST_BUILDS) + 1;
  sheets->n_failures = 0;
}

static void
build (InlayNestSheets *sheets, guint64 limit)
{
  g_autoptr (InlayNestLayout) built =
      inlay_nest_builder_run (sheets->builder, &sheets->population->island->random, limit);

  if (built == NULL)
    return;
  inlay_nest_population_set_lineage (sheets->population, built, sheets->lineage);
  inlay_nest_population_add (sheets->population, built, NULL);
  if (sheets->n_builds > N_FIRST_BUILDS)
    sheets->layout = g_steal_pointer (&built);
}

/* Keeps the change unless it made the layout worse. One that only moves pieces between the fuller
 * sheets is kept too, but counts as a failure. */
static void
finish_change (InlayNestSheets *sheets)
{
  InlayNestLayout *changed = inlay_nest_change_finish (&sheets->change, sheets->separator->draft,
                                                       &sheets->population->island->random);
  int order = changed != NULL ? inlay_nest_compare_fitness (changed, sheets->layout) : 1;

  if (order > 0)
    {
      g_clear_pointer (&changed, inlay_nest_layout_unref);
      return;
    }
  sheets->lineage.operators |= INLAY_OPERATOR_LOCAL_SEARCH;
  inlay_nest_population_set_lineage (sheets->population, changed, sheets->lineage);
  inlay_nest_population_add (sheets->population, changed, sheets->layout);
  inlay_nest_layout_unref (sheets->layout);
  sheets->layout = changed;
  if (order < 0)
    sheets->n_failures = 0;
}

static void
improve (InlayNestSheets *sheets, guint64 limit)
{
  InlayRandom *random = &sheets->population->island->random;
  InlayNestOutcome outcome;

  if (!sheets->busy)
    {
      guint n_doublings = (guint) __builtin_ctzll (inlay_random_bits (random) | 1 << MAX_DOUBLINGS);

      sheets->busy = inlay_nest_change_start (&sheets->change, sheets->separator->draft,
                                              sheets->layout, random);
      inlay_nest_separator_start (sheets->separator, MIN_PATIENCE << n_doublings, 1);
      /* A hopeless change costs next to nothing, and so it seldom counts. */
      sheets->n_failures += sheets->busy || inlay_random_chance (random, 0.1);
      return;
    }
  outcome = inlay_nest_separator_run (sheets->separator, random, limit);
  sheets->busy = outcome == INLAY_NEST_PAUSED;
  if (outcome == INLAY_NEST_SEPARATED)
    finish_change (sheets);
}

void
inlay_nest_sheets_breed (InlayNestSheets *sheets, guint64 limit)
{
  while (!inlay_nest_evaluator_is_spent (sheets->population->evaluator, limit))
    {
      sheets->population->evaluator->work += 200;
      if (sheets->builder->layout != NULL)
        build (sheets, limit);
      else if (sheets->layout == NULL)
        choose_next (sheets);
      else if (sheets->busy || sheets->n_failures < MAX_FAILURES)
        improve (sheets, limit);
      else
        {
          g_clear_pointer (&sheets->layout, inlay_nest_layout_unref);
          sheets->population->evaluator->tilts = sheets->population->may_tilt;
        }
    }
}

const InlayNestDraft *
inlay_nest_sheets_get_draft (const InlayNestSheets *sheets, InlayNestLayout **closed)
{
  if (!sheets->busy)
    return NULL;
  *closed = inlay_nest_layout_copy (sheets->change.rest);
  if (sheets->change.donor != NULL)
    inlay_nest_layout_add (*closed, sheets->change.donor);
  return sheets->separator->draft;
}
