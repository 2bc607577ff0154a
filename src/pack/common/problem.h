/* A problem is a job of rectangles that has been compiled for searching. Equal pieces are merged
 * into types. Each piece and each trimmed sheet is grown by one kerf, so that pieces may touch. All
 * sizes are divided by their common divisor. Arrays of two are indexed by InlayAxis. */

#pragma once

#include "model/plan.h"

typedef struct
{
  gint64 size[2];
  double area;
  guint count;
  /* This is set if the piece may be turned and is not a square. */
  gboolean turns;
  /* A grain group has yet to be cut across its length, which can take one more stage. */
  gboolean is_group;
  /* Only fill jobs set the value and the mass. The value is on the scale of the objective. */
  double value, mass;
} InlayPackType;

/* No grown piece may overlap a defect. A piece needs no kerf beside one, so this box starts a kerf
 * later than the real defect, and `high` may be at or below `low`. Test it only with
 * inlay_pack_defect_hits(). */
typedef struct
{
  gint64 low[2], high[2];
} InlayPackDefect;

typedef struct
{
  /* A roll is given a length that any plan fits in. */
  gint64 size[2];
  /* This is the same size as a real length, before it was rounded down to whole steps. */
  InlayLength real_size[2];
  double area;
  /* The number of sheets to hand is capped at the number of pieces. */
  guint count;
  /* One sheet adds this to the objective. */
  double cost;
  /* The searches minimise the sum of this number: see stock-cost.h. */
  double search_cost;
  /* The search cost of free stock only settles ties. */
  gboolean is_free;
  gboolean is_offcut;
  guint n_defects;
  InlayPackDefect *defects;
} InlayPackStock;

typedef struct
{
  const InlayJob *job;
  /* One unit of the problem's sizes has this real length. */
  InlayLength step;
  gint64 kerf;
  guint n_types;
  /* The types are in the order of their first rows in the job. */
  InlayPackType *types;
  /* This counts all copies of all types. */
  guint n_pieces;
  /* This is the grown area of all copies. */
  double area;
  guint n_stocks;
  /* There is one entry for each stock row of the job. */
  InlayPackStock *stocks;

  guint *type_of_row;
  /* These link the rows of each type into a list that ends in G_MAXUINT. */
  guint *first_row, *next_row;
} InlayPackProblem;

/* This places one piece. In an array of placements, those of one sheet are adjacent. */
typedef struct
{
  /* Any number will do that tells this sheet from its neighbours in the array. */
  guint sheet;
  guint stock;
  guint type;
  gboolean turned;
  gint64 at[2];
} InlayPackPlacement;

/* Compiles a job that is as InlaySearchInput describes it. The job must outlive the problem. */
InlayPackProblem *inlay_pack_problem_new (const InlayJob *job);
void inlay_pack_problem_free (InlayPackProblem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPackProblem, inlay_pack_problem_free)

/* Returns the plan that has these placements, in the job's own lengths and rows. */
InlayPlan *inlay_pack_to_plan (const InlayPackProblem *problem,
                               const InlayPackPlacement *placements, guint n_placements);
/* Returns the placements (InlayPackPlacement) of a valid plan, with sheets numbered from 0.
 * Positions are rounded down to whole steps, which keeps the layout valid. */
GArray *inlay_pack_from_plan (const InlayPackProblem *problem, const InlayPlan *plan);

/* Returns the objective of a roll whose grown pieces extend to `reach`. */
double inlay_pack_roll_score (const InlayPackProblem *problem, gint64 reach);

/* Returns whether the stock is a roll, which is then the only stock. */
gboolean inlay_pack_is_roll (const InlayPackProblem *problem);
/* Returns the most that the placed pieces may weigh, or INFINITY. */
double inlay_pack_max_mass (const InlayPackProblem *problem);
/* Returns the indices of the stock: the cheapest for its area first, and of equals the largest.
 * Free the array with g_free(). */
guint *inlay_pack_stocks_by_cost (const InlayPackProblem *problem);

/* Returns the value of one copy: what it adds to a fill job, and otherwise its true area. */
static inline double
inlay_pack_type_value (const InlayPackProblem *problem, guint type)
{
  const InlayPackType *its = &problem->types[type];

  if (problem->job->goal == INLAY_GOAL_FILL)
    return its->value;
  return (double) (its->size[0] - problem->kerf) * (double) (its->size[1] - problem->kerf);
}

/* Returns whether a grown piece of this size and position overlaps the defect. */
static inline gboolean
inlay_pack_defect_hits (const InlayPackDefect *defect, const gint64 at[2], const gint64 size[2])
{
  return at[0] < defect->high[0] && at[0] + size[0] > defect->low[0] && at[1] < defect->high[1]
         && at[1] + size[1] > defect->low[1];
}
