#include "pack/guillotine/tree/rules.h"

#include <math.h>

#include "geometry/aabb.h"
#include "model/check/saw-limits.h"

/* This stands for "no limit". It is far more than a workshop uses, and it bounds the recursion. */
#define MAX_STAGES 12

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
      const InlayPackStock *stock = &problem->stocks[i];

      sorted[i] = g_memdup2 (stock->defects, stock->n_defects * sizeof (InlayPackDefect));
      if (stock->n_defects > 1)
        g_qsort_with_data (sorted[i], (int) stock->n_defects, sizeof (InlayPackDefect),
                           compare_starts, &axis);
    }
  return sorted;
}

/* Returns the area of the largest sheet, in square steps. */
static double
reference_area (const InlayPackProblem *problem)
{
  double area = inlay_stock_reference_area (problem->job, inlay_job_stock (problem->job, 0));

  return MAX (area / (double) problem->step / (double) problem->step, 1);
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
  rules->has_limits = inlay_cutting_has_limits (cutting);
  rules->is_roll = inlay_pack_is_roll (problem);
  rules->sliver = inlay_job_sliver (problem->job);
  rules->least_offcut = inlay_least_offcut (cutting);
  rules->weights = inlay_sawing_weights (cutting);
  rules->offcut_rate = rules->weights.offcut / reference_area (problem);
  rules->max_mass = inlay_pack_max_mass (problem);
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
  rules->stocks_by_cost = inlay_pack_stocks_by_cost (problem);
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
