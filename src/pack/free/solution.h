/* The genome: a valid layout, which may leave pieces out. */

#pragma once

#include "engine/island.h"
#include "pack/common/problem.h"
#include "pack/free/beam/weights.h"

typedef struct
{
  InlayBeamWeights weights; /* of the beam search that built it or its ancestor */
  guint n_placements;
  InlayPackItem placements[]; /* sheets are numbered from 0 */
} InlayFreeSolution;

/* What the ranks of a layout's individual hold. */
enum
{
  INLAY_LAYOUT_LOSS,   /* the area left out; for a fill job, minus the worth placed */
  INLAY_LAYOUT_PRICE,  /* the total price of the bins, or the reach on a roll */
  INLAY_LAYOUT_OFFCUT, /* minus the largest area beyond the last piece of a sheet */
};

/* Empty, with room for `room` items. Release it with g_free(). */
InlayFreeSolution *inlay_free_solution_new (guint room);
InlayFreeSolution *inlay_free_solution_from_placements (const InlayPackItem *placements,
                                                        guint n_placements);
InlayFreeSolution *inlay_free_solution_copy (const InlayFreeSolution *solution);

/* The individual takes over the layout. */
InlayIndividual inlay_free_solution_rate (const InlayPackProblem *problem,
                                          InlayFreeSolution *solution);
/* The share of pieces that lie differently. */
double inlay_free_solution_distance (const InlayFreeSolution *a, const InlayFreeSolution *b);

/* One past the last item on the sheet of item `first`. */
guint inlay_free_solution_sheet_end (const InlayFreeSolution *solution, guint first);

static inline gint64
inlay_placement_size (const InlayPackProblem *problem, const InlayPackItem *placement, guint axis)
{
  return problem->types[placement->type].size[axis ^ (placement->turned != FALSE)];
}

static inline gint64
inlay_placement_end (const InlayPackProblem *problem, const InlayPackItem *placement, guint axis)
{
  return placement->at[axis] + inlay_placement_size (problem, placement, axis);
}

/* What a piece adds to a layout: its worth in a fill job, and otherwise its area. */
static inline double
inlay_free_type_value (const InlayPackProblem *problem, guint type)
{
  return problem->job->goal == INLAY_GOAL_FILL ? problem->types[type].worth
                                               : problem->types[type].area;
}

/* The worth of each type, for the caller to free. */
double *inlay_free_type_values (const InlayPackProblem *problem);

/* The most that the pieces may weigh. Decimal masses that add up to the limit must pass. */
static inline double
inlay_mass_limit (const InlayPackProblem *problem)
{
  return problem->job->goal == INLAY_GOAL_FILL ? problem->job->max_mass * (1 + 5e-13) : G_MAXDOUBLE;
}

typedef struct
{
  gint64 low[2], high[2];
} InlayPackBox;

/* A box that no piece can miss if it hits the defect. A defect thinner than the kerf leaves a
 * choice of two, and `far` picks one. */
InlayPackBox inlay_defect_box (const InlayPackDefect *defect, gboolean far);
