#include "pack/bars/plan.h"

#include "geometry/aabb.h"

/* A type's next piece is copy number `n_taken` of the row at `index` in InlayBarProblem.rows. */
typedef struct
{
  guint index, n_taken;
} NextPiece;

static guint
take_row (const InlayBarProblem *problem, NextPiece *next)
{
  while (next->n_taken == inlay_job_piece (problem->job, problem->rows[next->index])->quantity)
    *next = (NextPiece){ next->index + 1, 0 };
  next->n_taken++;
  return problem->rows[next->index];
}

static void
place_pieces (const InlayBarProblem *problem, const InlayBarPattern *pattern, NextPiece *next,
              InlaySheet *sheet)
{
  InlayLength x = 0;

  for (guint i = 0; i < pattern->n_entries; i++)
    {
      const InlayBarEntry *entry = &pattern->entries[i];

      x = MAX (x, problem->stocks[pattern->stock].spans[entry->span].start);
      for (guint copy = 0; copy < entry->count; copy++)
        {
          inlay_sheet_place (sheet, take_row (problem, &next[entry->type]), x, 0, FALSE);
          x += problem->types[entry->type].size * problem->step;
        }
    }
}

static gboolean
has_same_rows (const InlaySheet *a, const InlaySheet *b)
{
  for (guint i = 0; i < a->placements->len; i++)
    if (inlay_sheet_placement (a, i)->piece != inlay_sheet_placement (b, i)->piece)
      return FALSE;
  return TRUE;
}

/* The bars of a group stay one entry of the plan until a row of pieces runs out. */
static void
add_group (const InlayBarProblem *problem, const InlayBarGroup *group, NextPiece *next,
           InlayPlan *plan)
{
  for (guint copy = 0; copy < group->count; copy++)
    {
      InlaySheet *sheet = inlay_plan_add_sheet (plan, group->pattern->stock, 1);

      place_pieces (problem, group->pattern, next, sheet);
      if (copy > 0 && has_same_rows (sheet - 1, sheet))
        {
          (sheet - 1)->count++;
          g_array_set_size (plan->sheets, plan->sheets->len - 1);
        }
    }
}

static int
compare_for_reading (gconstpointer first, gconstpointer second)
{
  const InlayBarPattern *a = ((const InlayBarGroup *) first)->pattern;
  const InlayBarPattern *b = ((const InlayBarGroup *) second)->pattern;

  if (a->stock != b->stock)
    return INLAY_COMPARE (a->stock, b->stock);
  return INLAY_COMPARE (b->share_used, a->share_used);
}

InlayPlan *
inlay_bar_solution_to_plan (const InlayBarSolution *solution)
{
  const InlayBarProblem *problem = solution->problem;
  g_autoptr (GArray) groups = g_array_copy (solution->groups);
  g_autofree NextPiece *next = g_new0 (NextPiece, problem->n_types);
  InlayPlan *plan = inlay_plan_new ();

  for (guint type = 0; type < problem->n_types; type++)
    next[type].index = problem->types[type].first_row;
  g_array_sort (groups, compare_for_reading);
  for (guint i = 0; i < groups->len; i++)
    add_group (problem, &g_array_index (groups, InlayBarGroup, i), next, plan);
  return plan;
}

static guint *
find_types_of_rows (const InlayBarProblem *problem)
{
  guint *types = g_new (guint, problem->job->pieces->len);

  for (guint i = 0, type = 0; i < problem->job->pieces->len; i++)
    {
      type += type + 1 < problem->n_types && problem->types[type + 1].first_row == i;
      types[problem->rows[i]] = type;
    }
  return types;
}

InlayBarSolution *
inlay_bar_solution_from_plan (const InlayBarProblem *problem, const InlayPlan *plan)
{
  g_autofree guint *types = find_types_of_rows (problem);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (InlayBarEntry));
  InlayBarSolution *solution = inlay_bar_solution_new (problem);

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      const InlayBarStock *stock = &problem->stocks[sheet->stock];
      g_autoptr (InlayBarPattern) pattern = NULL;

      if (sheet->placements->len == 0)
        continue;
      g_array_set_size (entries, 0);
      for (guint k = 0; k < sheet->placements->len; k++)
        {
          const InlayPlacement *placement = inlay_sheet_placement (sheet, k);
          InlayBarEntry entry = { 0, types[placement->piece], 1 };

          while (entry.span + 1 < stock->n_spans && stock->spans[entry.span].end <= placement->x)
            entry.span++;
          g_array_append_val (entries, entry);
        }
      pattern = inlay_bar_pattern_new (problem, sheet->stock, entries);
      inlay_bar_solution_add (solution, pattern, sheet->count);
    }
  return solution;
}
