#include "pack/free/solution.h"

#include <math.h>

#include "base/hash.h"

/* Bits in the sketch that compares two layouts: plenty for the pieces that a chart is read for. */
#define SKETCH_BITS 16

InlayFreeSolution *
inlay_free_solution_new (guint room)
{
  InlayFreeSolution *solution =
      g_malloc (sizeof (InlayFreeSolution) + room * sizeof (InlayPackItem));

  solution->weights = inlay_beam_weights_plain ();
  solution->n_placements = 0;
  return solution;
}

InlayFreeSolution *
inlay_free_solution_from_placements (const InlayPackItem *placements, guint n_placements)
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
  return g_memdup2 (solution, sizeof *solution + solution->n_placements * sizeof (InlayPackItem));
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

/* Sums depend on the order of their terms, and that noise must not outrank a real difference. */
static double
without_noise (double sum)
{
  int exponent;
  double fraction = frexp (sum, &exponent);

  return ldexp (round (ldexp (fraction, 40)), exponent - 40);
}

static void
rate_sheets (const InlayPackProblem *problem, const InlayFreeSolution *solution,
             InlayIndividual *rated)
{
  double search_cost = 0, cost = 0, offcut = 0;
  gint64 furthest = 0;

  for (guint first = 0, end; first < solution->n_placements; first = end)
    {
      const InlayPackBin *stock = &problem->bins[solution->placements[first].stock];

      end = inlay_free_solution_sheet_end (solution, first);
      cost += stock->cost;
      search_cost += stock->search_cost;
      for (guint axis = 0; axis < 2; axis++)
        {
          gint64 reach = 0;

          for (guint i = first; i < end; i++)
            reach = MAX (reach, inlay_placement_end (problem, &solution->placements[i], axis));
          offcut = MAX (offcut, (double) (stock->size[axis] - reach) * (double) stock->size[!axis]);
          if (axis == INLAY_AXIS_X)
            furthest = reach;
        }
    }

  if (problem->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    {
      rated->rank[INLAY_LAYOUT_PRICE] = (double) furthest;
      rated->score = inlay_pack_roll_score (problem, furthest);
      return;
    }
  rated->rank[INLAY_LAYOUT_PRICE] = without_noise (search_cost);
  rated->rank[INLAY_LAYOUT_OFFCUT] = -offcut;
  rated->score = cost;
}

InlayIndividual
inlay_free_solution_rate (const InlayPackProblem *problem, InlayFreeSolution *solution)
{
  InlayIndividual rated = { .genome = solution };
  g_autofree guint *placed = g_new0 (guint, problem->n_types);
  double value = 0, left_out = 0;

  for (guint i = 0; i < solution->n_placements; i++)
    placed[solution->placements[i].type]++;
  for (guint type = 0; type < problem->n_types; type++)
    {
      value += problem->types[type].worth * placed[type];
      left_out += problem->types[type].area * (problem->types[type].count - placed[type]);
    }

  if (problem->job->goal == INLAY_GOAL_FILL)
    {
      rated.rank[INLAY_LAYOUT_LOSS] = -value;
      rated.rank[INLAY_LAYOUT_PRICE] = -(double) solution->n_placements;
      rated.score = value;
    }
  else
    {
      rated.rank[INLAY_LAYOUT_LOSS] = left_out;
      rate_sheets (problem, solution, &rated);
    }
  return rated;
}

static guint
sketch_bit (const InlayPackItem *placement)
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
