#include "pack/nest/construct/builder.h"

#include "pack/nest/construct/choice.h"
#include "pack/nest/construct/lattice.h"
#include "pack/nest/construct/place.h"

/* A lattice is tried for a piece with at least this many copies. */
#define MIN_LATTICE_COPIES 8
/* With more types than this, a piece that finds no place also rules out those nearly as large, so
 * that a sheet takes a bounded number of tries. */
#define MANY_TYPES 40
#define NEARLY_AS_LARGE 0.85

InlayNestBuilder *
inlay_nest_builder_new (InlayNestEvaluator *evaluator)
{
  InlayNestBuilder *builder = g_new0 (InlayNestBuilder, 1);

  builder->draft = inlay_nest_draft_new (evaluator);
  builder->taken = g_new0 (guint, evaluator->problem->n_types);
  return builder;
}

void
inlay_nest_builder_free (InlayNestBuilder *builder)
{
  inlay_nest_draft_free (builder->draft);
  g_clear_pointer (&builder->layout, inlay_nest_layout_unref);
  g_free (builder->order);
  g_free (builder->taken);
  g_free (builder);
}

void
inlay_nest_builder_start (InlayNestBuilder *builder, InlayNestLayout *layout, double noise,
                          gboolean lattices, double max_x, InlayRandom *random)
{
  g_assert (builder->layout == NULL);
  g_free (builder->order);
  builder->order = inlay_nest_order_types (layout->problem, noise, random);
  builder->layout = layout;
  builder->noise = noise;
  builder->lattices = lattices;
  builder->max_x = max_x;
}

static void
count_taken (InlayNestBuilder *builder, guint type, guint count)
{
  builder->taken[type] += count;
  builder->mass += count * builder->layout->problem->types[type].mass;
  builder->area += count * builder->layout->problem->types[type].area;
}

static gboolean
open_sheet (InlayNestBuilder *builder, InlayRandom *random)
{
  InlayNestDraft *draft = builder->draft;
  const InlayNestLayout *layout = builder->layout;
  const InlayNestProblem *problem = layout->problem;
  InlayNestSpot first;
  guint row, type;
  double count;

  if (!inlay_nest_choose_row (draft->evaluator, layout, builder->order, builder->noise, random,
                              &row, &first))
    return FALSE;
  inlay_nest_draft_open (draft, row, builder->max_x);
  memset (builder->taken, 0, problem->n_types * sizeof (guint));
  builder->next = 0;
  builder->mass = builder->area = 0;
  builder->max_bulk = INFINITY;

  type = inlay_nest_pose (problem, first.pose)->type;
  count = layout->left[type];
  if (problem->types[type].mass > 0)
    count = fmin (count, floor ((problem->max_mass - layout->mass) / problem->types[type].mass));
  if (builder->lattices && count >= MIN_LATTICE_COPIES)
    inlay_nest_fill_lattice (draft, type, (guint) count, random);
  count_taken (builder, type, draft->n_items);
  return TRUE;
}

/* Adds the sheet as often as the pieces last, and says whether it could at all. */
static gboolean
close_sheet (InlayNestBuilder *builder)
{
  g_autoptr (InlayNestSheet) sheet = inlay_nest_draft_to_sheet (builder->draft, 0);
  double largest;
  gboolean added = sheet->n_spots > 0 && inlay_nest_draft_total_loss (builder->draft, &largest) == 0
                   && inlay_nest_layout_add (builder->layout, sheet);

  while (added && inlay_nest_layout_add (builder->layout, sheet))
    continue;
  inlay_nest_draft_clear (builder->draft);
  return added;
}

static void
place_next (InlayNestBuilder *builder, InlayRandom *random)
{
  const InlayNestLayout *layout = builder->layout;
  const InlayNestProblem *problem = layout->problem;
  const InlayNestRow *row = &problem->rows[builder->draft->sheets[0].row];
  guint index = builder->order[builder->next];
  const InlayNestType *type = &problem->types[index];

  builder->draft->evaluator->work += 40;
  if (builder->taken[index] == layout->left[index] || type->bulk > builder->max_bulk
      || !inlay_nest_layout_may_take (layout, index, builder->mass)
      || builder->area + type->area > row->usable_area * (1 + 1e-5))
    builder->next++;
  else if (inlay_nest_place (builder->draft, 0, index, random))
    count_taken (builder, index, 1);
  else
    {
      if (problem->n_types > MANY_TYPES && builder->area > 0 && !inlay_nest_is_roll (problem))
        builder->max_bulk = NEARLY_AS_LARGE * type->bulk;
      builder->next++;
    }
}

InlayNestLayout *
inlay_nest_builder_run (InlayNestBuilder *builder, InlayRandom *random, guint64 limit)
{
  while (!inlay_nest_evaluator_is_spent (builder->draft->evaluator, limit))
    if (builder->draft->n_sheets > 0 && builder->next < builder->layout->problem->n_types)
      place_next (builder, random);
    else if (builder->draft->n_sheets > 0 ? !close_sheet (builder) : !open_sheet (builder, random))
      return g_steal_pointer (&builder->layout);
  return NULL;
}
