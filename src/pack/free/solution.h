/* A solution is the genome of this search. It is a valid layout, which may leave pieces out. */

#pragma once

#include "pack/common/problem.h"
#include "pack/common/ranking.h"
#include "pack/free/beam/weights.h"

typedef struct
{
  /* These weights steered the beam search that built the solution or its ancestor. */
  InlayBeamWeights weights;
  guint n_placements;
  /* The sheets of the placements are numbered from 0. */
  InlayPackPlacement placements[];
} InlayFreeSolution;

/* Returns an empty solution with room for `room` placements. Free it with g_free(). */
InlayFreeSolution *inlay_free_solution_new (guint room);
InlayFreeSolution *inlay_free_solution_from_placements (const InlayPackPlacement *placements,
                                                        guint n_placements);
InlayFreeSolution *inlay_free_solution_copy (const InlayFreeSolution *solution);

/* Ranks the solution as ranking.h describes. The individual takes over the solution. */
InlayIndividual inlay_free_solution_rate (const InlayPackProblem *problem,
                                          InlayFreeSolution *solution);
/* Returns the share of the pieces that lie differently in the two solutions. */
double inlay_free_solution_distance (const InlayFreeSolution *a, const InlayFreeSolution *b);

/* Returns the index after the last placement on the same sheet as placement `first`. */
guint inlay_free_solution_sheet_end (const InlayFreeSolution *solution, guint first);

static inline gint64
inlay_pack_placement_size (const InlayPackProblem *problem, const InlayPackPlacement *placement,
                           guint axis)
{
  return problem->types[placement->type].size[axis ^ (placement->turned != FALSE)];
}

static inline gint64
inlay_pack_placement_end (const InlayPackProblem *problem, const InlayPackPlacement *placement,
                          guint axis)
{
  return placement->at[axis] + inlay_pack_placement_size (problem, placement, axis);
}

/* Returns what the local search maximises: a piece's value in a fill job, and otherwise its grown
 * area, which can be compared with the room on a sheet. */
static inline double
inlay_free_type_value (const InlayPackProblem *problem, guint type)
{
  return problem->job->goal == INLAY_GOAL_FILL ? problem->types[type].value
                                               : problem->types[type].area;
}

/* Returns inlay_free_type_value() for each type. Free the array with g_free(). */
double *inlay_free_type_values (const InlayPackProblem *problem);

typedef struct
{
  gint64 low[2], high[2];
} InlayPackBox;

/* Returns a box that every piece overlaps if it hits the defect. A defect thinner than the kerf
 * leaves a choice of two boxes, and `far` picks one. */
InlayPackBox inlay_defect_box (const InlayPackDefect *defect, gboolean far);
