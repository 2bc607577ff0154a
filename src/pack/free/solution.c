#include "pack/free/solution.h"

#include <math.h>

#include "base/hash.h"
#include "pack/common/measure.h"

/* Two solutions are compared by a table of 2 to this power bits, which is plenty for a chart. */
#define SKETCH_BITS 16

InlayFreeSolution *
inlay_free_solution_new (guint room)
{
  InlayFreeSolution *solution =
      g_malloc (sizeof (InlayFreeSolution) + room * sizeof (InlayPackPlacement));

  solution->weights = inlay_beam_weights_plain ();
  solution->n_placements = 0;
  return solution;
}

InlayFreeSolution *
inlay_free_solution_from_placements (const InlayPackPlacement *placements, guint n_placements)
{
  InlayFreeSolution *solution = inlay_free_solution_new (n_placements);

  solution->n_placements = n_placements;
  if (n_placements > 0)
    memcpy (solution->placements, placements, n_placements * sizeof *placements);
  return solution;
}

InlayFreeSolution *
inlay_free_solution_copy (const InlayFreeSolution *solution)
{
  return g_memdup2 (solution,
                    sizeof *solution + solution->n_placements * sizeof (InlayPackPlacement));
}

guint
inlay_free_solution_sheet_end (const InlayFreeSolution *solution, guint first)
{
  guint end = first;

  while (end < solution->n_placements
         && solution->placements[end].sheet == solution->placements[first].sheet)
    end++;
  return end;
}

InlayIndividual
inlay_free_solution_rate (const InlayPackProblem *problem, InlayFreeSolution *solution)
{
  g_autofree guint *n_sheets = g_new0 (guint, problem->n_stocks);
  g_autofree guint *n_left_out = g_new (guint, problem->n_types);
  InlayPlanMeasures measures;
  gint64 reach[2] = { 0, 0 };
  double offcut = 0;

  for (guint type = 0; type < problem->n_types; type++)
    n_left_out[type] = problem->types[type].count;
  for (guint first = 0, end; first < solution->n_placements; first = end)
    {
      guint stock = solution->placements[first].stock;

      end = inlay_free_solution_sheet_end (solution, first);
      n_sheets[stock]++;
      reach[0] = reach[1] = 0;
      for (guint i = first; i < end; i++)
        {
          n_left_out[solution->placements[i].type]--;
          for (InlayAxis axis = 0; axis < 2; axis++)
            reach[axis] = MAX (reach[axis],
                               inlay_pack_placement_end (problem, &solution->placements[i], axis));
        }
      for (InlayAxis axis = 0; axis < 2; axis++)
        offcut = fmax (offcut, inlay_pack_end_offcut (problem, stock, axis, reach[axis]));
    }
  /* A roll is the only sheet of its plan, so the last reach is the roll's. */
  measures = inlay_pack_measure (problem, n_sheets, n_left_out, reach[INLAY_AXIS_X]);
  measures.offcut = offcut;
  return inlay_ranking_rate (problem->job, &measures, solution);
}

static guint
sketch_bit (const InlayPackPlacement *placement)
{
  const guint64 mix = INLAY_HASH_GOLDEN;
  guint64 key = (placement->type * 2 + (placement->turned != FALSE)) * mix;

  key = (key ^ (guint64) placement->at[0]) * mix;
  key = (key ^ (guint64) placement->at[1]) * mix;
  return (guint) (key >> (64 - SKETCH_BITS));
}

double
inlay_free_solution_distance (const InlayFreeSolution *a, const InlayFreeSolution *b)
{
  guint8 sketch[(1 << SKETCH_BITS) / 8] = { 0 };
  guint shared = 0;

  for (guint i = 0; i < a->n_placements; i++)
    {
      guint bit = sketch_bit (&a->placements[i]);

      sketch[bit / 8] |= 1 << bit % 8;
    }
  for (guint i = 0; i < b->n_placements; i++)
    {
      guint bit = sketch_bit (&b->placements[i]);

      shared += sketch[bit / 8] >> bit % 8 & 1;
    }
  return a->n_placements + b->n_placements == 0
             ? 0
             : 1 - (double) shared / MAX (a->n_placements, b->n_placements);
}

double *
inlay_free_type_values (const InlayPackProblem *problem)
{
  double *values = g_new (double, problem->n_types);

  for (guint type = 0; type < problem->n_types; type++)
    values[type] = inlay_free_type_value (problem, type);
  return values;
}

InlayPackBox
inlay_defect_box (const InlayPackDefect *defect, gboolean far)
{
  InlayPackBox box;

  for (guint axis = 0; axis < 2; axis++)
    {
      gint64 low = defect->low[axis], high = defect->high[axis];

      box.low[axis] = far ? low : MIN (low, high - 1);
      box.high[axis] = far ? MAX (high, low + 1) : high;
    }
  return box;
}
