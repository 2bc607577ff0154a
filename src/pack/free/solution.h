/* The genome: a valid layout, which may leave pieces out. */

#pragma once

#include "pack/common/problem.h"
#include "pack/common/ranking.h"
#include "pack/free/beam/weights.h"

typedef struct
{
  InlayBeamWeights weights; /* of the beam search that built it or its ancestor */
  guint n_placements;
  InlayPackItem placements[]; /* sheets are numbered from 0 */
} InlayFreeSolution;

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
inlay_pack_placement_size (const InlayPackProblem *problem, const InlayPackItem *placement,
                           guint axis)
{
  return problem->types[placement->type].size[axis ^ (placement->turned != FALSE)];
}

static inline gint64
inlay_pack_placement_end (const InlayPackProblem *problem, const InlayPackItem *placement,
                          guint axis)
{
  return placement->at[axis] + inlay_pack_placement_size (problem, placement, axis);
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

typedef struct
{
  gint64 low[2], high[2];
} InlayPackBox;

/* A box that no piece can miss if it hits the defect. A defect thinner than the kerf leaves a
 * choice of two, and `far` picks one. */
InlayPackBox inlay_defect_box (const InlayPackDefect *defect, gboolean far);
