#include "pack/nest/breed/roll.h"

#include "pack/nest/breed/disrupt.h"

/* Exploring shortens the roll by a share within these limits. */
#define MAX_STEP 0.02
#define MIN_STEP 0.003
/* The share doubles after a success within this many sweeps, and halves after anything slower. */
#define EASY_SWEEPS 40
/* No step is longer than this share of a typical piece, which matters on a long roll. */
#define MAX_STEP_OF_PIECE 0.5
/* Each phase gives up after these sweeps and rounds without a gain. */
#define EXPLORE_PATIENCE 200
#define EXPLORE_ROUNDS 2
#define COMPRESS_PATIENCE 50
#define COMPRESS_ROUNDS 2
/* Compressing starts with this share, which shrinks after each failure until it is too small. */
#define MAX_FINE_STEP 0.001
#define MIN_FINE_STEP 0.00002
#define FINE_STEP_DECAY 0.8
/* Compressing gets this much work for each unit of exploring, once that has first failed. */
#define COMPRESS_SHARE 0.15
/* A stuck draft is replaced by a child of two members this often, and otherwise has two large
 * pieces swapped. */
#define CROSSOVER_RATE 0.5
/* A failed draft is gone on from only if it overlaps less than the one that it came from. That
 * limit grows by this factor with each failure, so that no draft is kept for ever. */
#define STUCK_LOSS_GROWTH 1.05
/* So many layouts are built from nothing before the shortest is explored. */
#define N_BUILDS 2

/* Exploring and compressing each shorten a layout of their own. */
typedef struct
{
  InlayNestSeparator *separator;
  InlayNestLayout *layout;
  InlayLineage lineage; /* This is how the draft came about. */
  double step;
  gboolean busy;
} Phase;

struct InlayNestRoll
{
  InlayNestPopulation *population;
  InlayNestBuilder *builder;
  guint n_builds;
  Phase explore, compress;
  InlayNestLayout *compressed; /* This is the last explored layout that was compressed. */
  InlayNestSheet *stuck; /* This draft of the explored length came nearest to being separated. */
  double stuck_loss;
  InlayLineage stuck_lineage;
  guint n_failures;
  double compress_credit; /* This much work is owed to compressing. */
  double min_reach;       /* No layout ends before this. */
};

static const InlayNestSheet *
sheet_of (const InlayNestLayout *layout)
{
  return inlay_nest_layout_sheet (layout, 0);
}

static void
set_layout (InlayNestLayout **place, const InlayNestLayout *layout)
{
  InlayNestLayout *old = *place;

  *place = inlay_nest_layout_ref (layout);
  g_clear_pointer (&old, inlay_nest_layout_unref);
}

InlayNestRoll *
inlay_nest_roll_new (InlayNestPopulation *population)
{
  const InlayNestProblem *problem = population->evaluator->problem;
  const InlayBounds *room = &problem->rows[0].room;
  InlayNestRoll *roll = g_new0 (InlayNestRoll, 1);
  double area = 0, longest = 0;

  roll->population = population;
  roll->builder = inlay_nest_builder_new (population->evaluator);
  roll->explore = (Phase){ inlay_nest_separator_new (population->evaluator), .step = MIN_STEP };
  roll->compress = (Phase){ inlay_nest_separator_new (population->evaluator) };
  set_layout (&roll->explore.layout, inlay_nest_champion (population));
  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayNestType *type = &problem->types[i];
      double shortest = INFINITY;

      if (type->n_poses == 0 || type->count == 0)
        continue;
      for (guint k = 0; k < type->n_poses; k++)
        shortest = fmin (shortest, inlay_nest_pose (problem, type->first_pose + k)->size.x);
      longest = fmax (longest, shortest);
      area += type->count * type->area;
    }
  roll->min_reach = room->low.x + fmax (longest, area / (room->high.y - room->low.y));
  return roll;
}

void
inlay_nest_roll_free (InlayNestRoll *roll)
{
  inlay_nest_builder_free (roll->builder);
  inlay_nest_separator_free (roll->explore.separator);
  inlay_nest_separator_free (roll->compress.separator);
  g_clear_pointer (&roll->explore.layout, inlay_nest_layout_unref);
  g_clear_pointer (&roll->compress.layout, inlay_nest_layout_unref);
  g_clear_pointer (&roll->stuck, inlay_nest_sheet_unref);
  g_clear_pointer (&roll->compressed, inlay_nest_layout_unref);
  g_free (roll);
}

static InlayRandom *
random_of (const InlayNestRoll *roll)
{
  return &roll->population->island->random;
}

static void
build (InlayNestRoll *roll, guint64 limit)
{
  g_autoptr (InlayNestLayout) built = NULL;

  if (roll->builder->layout == NULL)
    inlay_nest_builder_start (roll->builder, inlay_nest_layout_new (roll->explore.layout->problem),
                              0.3 * MIN (roll->population->island->index, 1), roll->n_builds > 0,
                              2 * sheet_of (roll->explore.layout)->reach
                                  - roll->explore.layout->problem->rows[0].room.low.x,
                              random_of (roll));
  built = inlay_nest_builder_run (roll->builder, random_of (roll), limit);
  if (built == NULL)
    return;
  roll->n_builds++;
  inlay_nest_population_set_lineage (roll->population, built,
                                     (InlayLineage){ INLAY_OPERATOR_RESTART });
  inlay_nest_population_add (roll->population, built, NULL);
  if (inlay_nest_compare_fitness (built, roll->explore.layout) < 0)
    set_layout (&roll->explore.layout, built);
}

/* Loads the phase's layout into its draft, shortened at a random place. */
static gboolean
shorten (InlayNestRoll *roll, Phase *phase, double max_step)
{
  const InlayNestSheet *sheet = sheet_of (phase->layout);
  double start = phase->layout->problem->rows[0].room.low.x, length = sheet->reach - start;
  double cut = phase->step
               * fmin (length, MAX_STEP_OF_PIECE * phase->layout->problem->piece_size / max_step);

  phase->lineage = inlay_nest_lineage_new (INLAY_OPERATOR_GATHER | INLAY_OPERATOR_LOCAL_SEARCH,
                                           phase->layout, NULL);
  inlay_nest_draft_clear (phase->separator->draft);
  return inlay_nest_draft_load (phase->separator->draft, sheet,
                                fmax (sheet->reach - cut, roll->min_reach),
                                start + length * inlay_random_unit (random_of (roll)));
}

/* Makes the separated draft the phase's layout. */
static void
keep (InlayNestRoll *roll, Phase *phase, gboolean replaces)
{
  g_autoptr (InlayNestSheet) sheet = inlay_nest_draft_to_sheet (phase->separator->draft, 0);
  g_autoptr (InlayNestLayout) layout = inlay_nest_layout_new (phase->layout->problem);

  inlay_nest_layout_add (layout, sheet);
  inlay_nest_population_set_lineage (roll->population, layout, phase->lineage);
  inlay_nest_population_add (roll->population, layout, replaces ? phase->layout : NULL);
  if (inlay_nest_compare_fitness (layout, phase->layout) < 0)
    set_layout (&phase->layout, layout);
  phase->busy = FALSE;
}

/* Starts the explored draft again from a changed layout of the same length. */
static gboolean
disrupt (InlayNestRoll *roll)
{
  InlayNestDraft *draft = roll->explore.separator->draft;
  double loss = roll->explore.separator->least_loss;

  roll->stuck_loss *= STUCK_LOSS_GROWTH;
  if (roll->stuck == NULL || loss < roll->stuck_loss)
    {
      g_clear_pointer (&roll->stuck, inlay_nest_sheet_unref);
      roll->stuck = inlay_nest_draft_to_sheet (draft, 0);
      roll->stuck_loss = loss;
      roll->stuck_lineage = roll->explore.lineage;
    }
  if (roll->population->crossover && roll->population->island->members->len > 1
      && inlay_random_chance (random_of (roll), CROSSOVER_RATE))
    {
      const InlayNestLayout *mother = inlay_nest_population_select (roll->population);
      /* Children of close relatives were separated only half as often. */
      const InlayNestLayout *father = inlay_nest_population_find_unlike (roll->population, mother);

      roll->explore.lineage = inlay_nest_lineage_new (INLAY_OPERATOR_SPLICE | INLAY_OPERATOR_GATHER
                                                          | INLAY_OPERATOR_LOCAL_SEARCH,
                                                      mother, father);
      return inlay_nest_cross_rolls (draft, mother, father, roll->explore.layout->left,
                                     random_of (roll));
    }
  roll->explore.lineage = roll->stuck_lineage;
  roll->explore.lineage.operators |= INLAY_OPERATOR_SWAP;
  /* Loading the draft anew also forgets its weights. */
  inlay_nest_draft_clear (draft);
  if (!inlay_nest_draft_load (draft, roll->stuck, draft->sheets[0].room.high.x, INFINITY))
    return FALSE;
  inlay_nest_swap_large (draft, random_of (roll));
  return TRUE;
}

static void
explore (InlayNestRoll *roll, guint64 limit)
{
  Phase *phase = &roll->explore;

  if (!phase->busy)
    {
      g_clear_pointer (&roll->stuck, inlay_nest_sheet_unref);
      phase->busy = shorten (roll, phase, MAX_STEP);
      inlay_nest_separator_start (phase->separator,
                                  phase->step > MIN_STEP ? EASY_SWEEPS : EXPLORE_PATIENCE,
                                  EXPLORE_ROUNDS);
      return;
    }
  switch (inlay_nest_separator_run (phase->separator, random_of (roll), limit))
    {
    case INLAY_NEST_PAUSED:
      break;
    case INLAY_NEST_SEPARATED:
      keep (roll, phase, roll->n_failures == 0);
      phase->step *= phase->separator->n_sweeps <= EASY_SWEEPS && roll->n_failures == 0 ? 2 : 0.5;
      phase->step = CLAMP (phase->step, MIN_STEP, MAX_STEP);
      break;
    case INLAY_NEST_GAVE_UP:
      roll->n_failures += phase->step <= MIN_STEP;
      roll->population->evaluator->tilts = roll->population->may_tilt && roll->n_failures > 0;
      phase->busy = phase->step <= MIN_STEP && disrupt (roll);
      phase->step = fmax (MIN_STEP, phase->step / 2);
      inlay_nest_separator_start (phase->separator, EXPLORE_PATIENCE, EXPLORE_ROUNDS);
      break;
    }
}

/* The phase's attempt goes on only if it can still bring a shorter layout than this one. */
static void
adopt (Phase *phase, const InlayNestLayout *layout)
{
  if (inlay_nest_compare_fitness (layout, phase->layout) >= 0)
    return;
  set_layout (&phase->layout, layout);
  if (phase->busy
      && phase->separator->draft->sheets[0].room.high.x
             > sheet_of (phase->layout)->reach - MIN_FINE_STEP * phase->layout->problem->piece_size)
    phase->busy = FALSE;
}

/* The newest explored layout is compressed once, and after that the champion again and again. */
static void
choose_compressed (InlayNestRoll *roll)
{
  Phase *phase = &roll->compress;

  if (roll->compressed != roll->explore.layout)
    {
      set_layout (&roll->compressed, roll->explore.layout);
      set_layout (&phase->layout, roll->explore.layout);
      phase->step = MAX_FINE_STEP;
    }
  else if (phase->step < MIN_FINE_STEP)
    {
      set_layout (&phase->layout, inlay_nest_champion (roll->population));
      phase->step = MAX_FINE_STEP;
    }
}

static void
compress (InlayNestRoll *roll, guint64 limit)
{
  Phase *phase = &roll->compress;

  if (!phase->busy)
    {
      choose_compressed (roll);
      phase->busy = shorten (roll, phase, 4 * MAX_FINE_STEP);
      inlay_nest_separator_start (phase->separator, COMPRESS_PATIENCE, COMPRESS_ROUNDS);
      return;
    }
  switch (inlay_nest_separator_run (phase->separator, random_of (roll), limit))
    {
    case INLAY_NEST_PAUSED:
      break;
    case INLAY_NEST_SEPARATED:
      keep (roll, phase, TRUE);
      if (roll->explore.busy
          && sheet_of (phase->layout)->reach
                 < roll->explore.separator->draft->sheets[0].room.high.x)
        adopt (&roll->explore, phase->layout);
      break;
    case INLAY_NEST_GAVE_UP:
      phase->busy = FALSE;
      phase->step *= FINE_STEP_DECAY;
      break;
    }
}

void
inlay_nest_roll_breed (InlayNestRoll *roll, guint64 limit)
{
  InlayNestEvaluator *evaluator = roll->population->evaluator;

  while (roll->explore.layout->sheets->len > 0 && !inlay_nest_evaluator_is_spent (evaluator, limit))
    {
      guint64 before = evaluator->work;

      evaluator->work += 1000;
      if (roll->n_builds < N_BUILDS)
        build (roll, limit);
      else if (roll->compress_credit > 0)
        {
          compress (roll, limit);
          roll->compress_credit -= (double) (evaluator->work - before);
        }
      else
        {
          explore (roll, limit);
          roll->compress_credit +=
              (roll->n_failures > 0) * COMPRESS_SHARE * (double) (evaluator->work - before);
        }
    }
}

guint
inlay_nest_roll_count_failures (const InlayNestRoll *roll)
{
  return roll->n_failures;
}

void
inlay_nest_roll_adopt (InlayNestRoll *roll, const InlayNestLayout *layout)
{
  adopt (&roll->explore, layout);
}

void
inlay_nest_roll_catch_up (InlayNestRoll *roll, const InlayNestRoll *other)
{
  adopt (&roll->explore, other->explore.layout);
  if (roll->compressed != NULL && roll->compressed == other->compressed)
    adopt (&roll->compress, other->compress.layout);
}

const InlayNestDraft *
inlay_nest_roll_get_draft (const InlayNestRoll *roll)
{
  return roll->explore.busy ? roll->explore.separator->draft : NULL;
}
