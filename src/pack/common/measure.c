#include "pack/common/measure.h"

#include "model/saw/free-rects.h"

InlayPlanMeasures
inlay_pack_measure (const InlayPackProblem *problem, const guint *n_sheets, const guint *n_left_out,
                    gint64 reach)
{
  gboolean is_fill = problem->job->goal == INLAY_GOAL_FILL;
  InlayPlanMeasures measures = { 0 };
  double cost = 0, search_cost = 0, value_placed = 0;

  /* Summing by stock and by type keeps the order of the sheets from changing the rounding. */
  for (guint stock = 0; stock < problem->n_stocks; stock++)
    {
      cost += n_sheets[stock] * problem->stocks[stock].cost;
      search_cost += n_sheets[stock] * problem->stocks[stock].search_cost;
    }
  for (guint type = 0; (is_fill || n_left_out != NULL) && type < problem->n_types; type++)
    {
      guint n_missing = n_left_out != NULL ? n_left_out[type] : 0;
      double value = inlay_pack_type_value (problem, type);

      value_placed += (problem->types[type].count - n_missing) * value;
      measures.value_left_out += n_missing * value;
    }
  if (inlay_pack_is_roll (problem))
    {
      measures.search_cost = (double) reach;
      measures.score = inlay_pack_roll_score (problem, reach);
    }
  else
    {
      measures.search_cost = inlay_ranking_round_cost (search_cost);
      measures.score = is_fill ? value_placed : cost;
    }
  return measures;
}

double
inlay_pack_offcut_area (const InlayPackProblem *problem, gint64 length, gint64 width)
{
  InlayLeastSize least = inlay_least_offcut (&problem->job->cutting);
  gint64 true_length = length - problem->kerf, true_width = width - problem->kerf;
  InlayAabb box = { .high = { true_length * problem->step, true_width * problem->step } };

  return inlay_least_size_met (&least, &box) ? (double) true_length * (double) true_width : 0;
}

double
inlay_pack_end_offcut (const InlayPackProblem *problem, guint stock, InlayAxis axis, gint64 reach)
{
  const InlayPackStock *sheet = &problem->stocks[stock];

  if (inlay_pack_is_roll (problem))
    return 0;
  for (guint i = 0; i < sheet->n_defects; i++)
    if (sheet->defects[i].high[axis] > reach)
      return 0;
  return inlay_pack_offcut_area (problem, sheet->size[axis] - reach, sheet->size[!axis]);
}
