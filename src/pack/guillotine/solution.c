#include "pack/guillotine/solution.h"

#include <math.h>

#include "geometry/aabb.h"
#include "pack/common/measure.h"
#include "pack/guillotine/remaining.h"

/* Each sheet that repeats no other adds this many steps, since it has a new drawing to follow. */
#define PENALTY_PER_LAYOUT 0.5

/* Sheets with the same pieces come together, the tidiest first. */
static int
compare_sheets (gconstpointer first, gconstpointer second)
{
  const InlayPattern *a = *(InlayPattern *const *) first, *b = *(InlayPattern *const *) second;

  if (a->hash != b->hash)
    return INLAY_COMPARE (a->hash, b->hash);
  if (a->sawing.effort != b->sawing.effort)
    return INLAY_COMPARE (a->sawing.effort, b->sawing.effort);
  return INLAY_COMPARE (b->sawing.offcut, a->sawing.offcut);
}

/* Cuts sheets that have the same pieces in the same way, except for the one with the offcut. */
static void
repeat_sheets (InlayPatternList *solution, double offcut)
{
  const InlayPattern *model = NULL;

  g_ptr_array_sort (solution, compare_sheets);
  for (guint i = 0; i < solution->len; i++)
    {
      InlayPattern *sheet = g_ptr_array_index (solution, i);

      if (model == NULL || !inlay_pattern_has_same_pieces (model, sheet))
        model = sheet;
      else if (sheet != model && (sheet->sawing.offcut < offcut || model->sawing.offcut == offcut))
        {
          solution->pdata[i] = inlay_pattern_ref (model);
          inlay_pattern_unref (sheet);
        }
    }
}

/* Sheets that are cut alike must be neighbours. Each stack of them counts once. */
static double
sum_effort (const InlayPatternList *solution, const InlayCutRules *rules)
{
  double effort = 0;

  for (guint first = 0, end = 0; first < solution->len; first = end)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, first);

      while (end < solution->len && inlay_pattern_list_get (solution, end) == sheet)
        end++;
      effort += sheet->sawing.effort
                    * inlay_cutting_count_stacks (&rules->problem->job->cutting, end - first)
                + rules->weights.penalty * PENALTY_PER_LAYOUT;
    }
  return effort;
}

InlayIndividual
inlay_guillotine_solution_rate (InlayPatternList *solution, const InlayCutRules *rules)
{
  const InlayPackProblem *problem = rules->problem;
  g_autofree guint *n_sheets = g_new0 (guint, problem->n_stocks);
  g_autoptr (InlayRemaining) remaining = NULL;
  InlayPlanMeasures measures;
  double offcut = 0;
  gint64 reach = 0;
  guint n_pieces = 0;

  for (guint i = 0; i < solution->len; i++)
    offcut = MAX (offcut, inlay_pattern_list_get (solution, i)->sawing.offcut);
  repeat_sheets (solution, offcut);
  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);

      n_sheets[sheet->stock]++;
      n_pieces += sheet->n_pieces;
      reach = MAX (reach, sheet->reach[INLAY_AXIS_X]);
    }
  if (n_pieces < problem->n_pieces)
    remaining = inlay_remaining_new (rules, solution);
  measures =
      inlay_pack_measure (problem, n_sheets, remaining != NULL ? remaining->pieces : NULL, reach);
  measures.search_cost = MAX (measures.search_cost, rules->min_search_cost);
  measures.offcut = offcut;
  measures.cuts = sum_effort (solution, rules);
  measures.offcut_rate = rules->offcut_rate;
  return inlay_ranking_rate (problem->job, &measures, solution);
}

InlayIndividual
inlay_guillotine_solution_fitness (const InlayIndividual *rated, const InlayCutRules *rules)
{
  const InlayPatternList *solution = rated->genome;
  double fitness = 0;

  for (guint i = 0; i < solution->len; i++)
    {
      const InlayPattern *sheet = inlay_pattern_list_get (solution, i);

      fitness += sheet->area * sheet->area / rules->problem->stocks[sheet->stock].area;
    }
  return inlay_ranking_with_fitness (rated, fitness);
}

static int
compare_for_reading (gconstpointer first, gconstpointer second)
{
  const InlayPattern *a = *(InlayPattern *const *) first, *b = *(InlayPattern *const *) second;

  return a->stock != b->stock ? INLAY_COMPARE (a->stock, b->stock)
                              : INLAY_COMPARE (b->area, a->area);
}

InlayPlan *
inlay_guillotine_solution_to_plan (const InlayPatternList *solution, const InlayCutRules *rules)
{
  g_autoptr (GArray) placements = g_array_new (FALSE, FALSE, sizeof (InlayPackPlacement));
  g_autoptr (InlayPatternList) sorted = inlay_pattern_list_new ();

  inlay_pattern_list_add_all (sorted, solution);
  g_ptr_array_sort (sorted, compare_for_reading);
  for (guint i = 0; i < sorted->len; i++)
    inlay_pattern_lay_out (inlay_pattern_list_get (sorted, i), rules, i, placements);
  return inlay_pack_to_plan (rules->problem, (const InlayPackPlacement *) placements->data,
                             placements->len);
}

double
inlay_guillotine_solution_distance (const InlayPatternList *a, const InlayPatternList *b)
{
  guint n_twins = 0;

  /* Rating has sorted both by hash. */
  for (guint i = 0, k = 0; i < a->len && k < b->len;)
    {
      guint64 first = inlay_pattern_list_get (a, i)->hash,
              second = inlay_pattern_list_get (b, k)->hash;

      n_twins += first == second;
      i += first <= second;
      k += second <= first;
    }
  return a->len + b->len > 0 ? 1 - 2.0 * n_twins / (a->len + b->len) : 0;
}
