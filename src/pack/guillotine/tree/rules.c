#include "pack/guillotine/tree/rules.h"

#include <math.h>

#include "geometry/aabb.h"
#include "model/check/validate.h"

/* Stands for "no limit": far more than a workshop uses, and it bounds the recursion. */
#define MAX_STAGES 12

static int
compare_stocks (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayCutRules *rules = data;
  guint a = *(const guint *) first, b = *(const guint *) second;
  double area_a = MAX (1, rules->problem->bins[a].area),
         area_b = MAX (1, rules->problem->bins[b].area);
  /* As floats, so that prices in proportion to the area come out equal. */
  int order = INLAY_COMPARE ((float) (rules->problem->bins[a].search_cost / area_a),
                             (float) (rules->problem->bins[b].search_cost / area_b));

  return order != 0 ? order : INLAY_COMPARE (area_b, area_a);
}

static void
sort_stocks (InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;

  rules->stocks_by_cost = g_new (guint, problem->n_stocks);
  for (guint i = 0; i < problem->n_stocks; i++)
    rules->stocks_by_cost[i] = i;
  g_qsort_with_data (rules->stocks_by_cost, (int) problem->n_stocks, sizeof (guint), compare_stocks,
                     rules);
}

static int
compare_starts (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayPackDefect *a = first, *b = second;
  const InlayAxis *axis = data;

  return INLAY_COMPARE (a->low[*axis], b->low[*axis]);
}

static InlayPackDefect **
sort_defects (const InlayPackProblem *problem, InlayAxis axis)
{
  InlayPackDefect **sorted = g_new (InlayPackDefect *, problem->n_stocks);

  for (guint i = 0; i < problem->n_stocks; i++)
    {
      const InlayPackBin *stock = &problem->bins[i];

      sorted[i] = g_memdup2 (stock->defects, stock->n_defects * sizeof (InlayPackDefect));
      if (stock->n_defects > 1)
        g_qsort_with_data (sorted[i], (int) stock->n_defects, sizeof (InlayPackDefect),
                           compare_starts, &axis);
    }
  return sorted;
}

InlayCutRules *
inlay_cut_rules_new (const InlayPackProblem *problem, gboolean vectorised)
{
  const InlayCutting *cutting = &problem->job->cutting;
  InlayCutRules *rules = g_new0 (InlayCutRules, 1);
  gint64 longest = 0;

  rules->problem = problem;
  rules->vectorised = vectorised;
  rules->n_stages =
      cutting->max_stages > 0 ? (int) MIN (cutting->max_stages, MAX_STAGES) : MAX_STAGES;
  /* Half of what the validator forgives: 0.1 three times is a little over 0.3. */
  rules->max_mass = problem->job->goal == INLAY_GOAL_FILL
                        ? problem->job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2)
                        : INFINITY;
  rules->scale = (float) sqrt (problem->n_pieces / problem->area);
  for (InlayAxis axis = 0; axis < 2; axis++)
    {
      rules->may_start[axis] = inlay_cutting_may_start (cutting, axis);
      rules->defects_along[axis] = sort_defects (problem, axis);
      rules->least[axis] = G_MAXINT64;
      for (guint i = 0; i < problem->n_types; i++)
        {
          const InlayPackType *type = &problem->types[i];

          rules->least[axis] = MIN (rules->least[axis], type->size[axis]);
          if (type->turns)
            rules->least[axis] = MIN (rules->least[axis], type->size[!axis]);
          longest = MAX (longest, type->size[axis]);
          rules->has_groups |= type->is_group;
        }
    }
  while (longest >> rules->key_shift > INLAY_MAX_KEY)
    rules->key_shift++;
  sort_stocks (rules);
  return rules;
}

void
inlay_cut_rules_free (InlayCutRules *rules)
{
  for (InlayAxis axis = 0; axis < 2; axis++)
    {
      for (guint i = 0; i < rules->problem->n_stocks; i++)
        g_free (rules->defects_along[axis][i]);
      g_free (rules->defects_along[axis]);
    }
  g_free (rules->stocks_by_cost);
  g_free (rules);
}
