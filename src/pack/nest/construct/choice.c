#include "pack/nest/construct/choice.h"

/* Pieces are expected to cover this share of a sheet, when the stock for the last ones is chosen.
 */
#define EXPECTED_FILL 0.7

static int
compare_higher_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *priorities = data;
  double first = priorities[*(const guint *) a], second = priorities[*(const guint *) b];

  return (first < second) - (first > second);
}

/* A piece's value is set against its shares of the stock and of the mass limit. Size still counts
 * a little, so that large pieces go first among those of one value for their area. */
static double
fill_priority (const InlayNestProblem *problem, const InlayNestType *type, double stock_area)
{
  double share = type->area / stock_area + (type->mass > 0 ? type->mass / problem->max_mass : 0);

  return type->value / fmax (share, G_MINFLOAT) * sqrt (sqrt (sqrt (type->bulk)));
}

guint *
inlay_nest_order_types (const InlayNestProblem *problem, double noise, InlayRandom *random)
{
  g_autofree double *priorities = g_new (double, problem->n_types);
  g_autoptr (GArray) order = g_array_sized_new (FALSE, FALSE, sizeof (guint), problem->n_types);
  double stock_area = 1;

  for (guint i = 0; i < problem->n_rows; i++)
    stock_area += problem->rows[i].area * problem->rows[i].count;
  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayNestType *type = &problem->types[i];

      priorities[i] =
          problem->goal == INLAY_GOAL_FILL ? fill_priority (problem, type, stock_area) : type->bulk;
      priorities[i] *= 1 + noise * inlay_random_unit (random);
      g_array_append_val (order, i);
    }
  g_array_sort_with_data (order, compare_higher_first, priorities);
  return g_array_steal (order, NULL);
}

gboolean
inlay_nest_choose_row (InlayNestEvaluator *evaluator, const InlayNestLayout *layout,
                       const guint *order, double noise, InlayRandom *random, guint *row,
                       InlayNestSpot *first)
{
  const InlayNestProblem *problem = evaluator->problem;
  double needed = 0, least = INFINITY;

  for (guint i = 0; i < problem->n_types; i++)
    needed += problem->types[i].n_poses > 0 ? layout->left[i] * problem->types[i].area : 0;
  evaluator->work += 4 * problem->n_types;
  for (guint i = 0; i < problem->n_types && isinf (least); i++)
    for (guint k = 0; k < problem->n_rows && inlay_nest_layout_may_take (layout, order[i], 0); k++)
      {
        const InlayNestRow *of = &problem->rows[k];
        double rating = (inlay_nest_is_roll (problem) ? 1 : of->cost)
                        / fmax (1, fmin (of->usable_area, needed / EXPECTED_FILL));
        InlayNestSpot spot;

        rating *= (of->offcut ? 0.999 : 1) * (1 + noise * inlay_random_unit (random));
        if (layout->used[k] < of->count && rating < least
            && inlay_nest_fit_alone (evaluator, k, order[i], &spot))
          {
            least = rating;
            *row = k;
            *first = spot;
          }
      }
  return isfinite (least);
}
