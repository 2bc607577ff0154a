/* A job of rectangles compiled for searching: equal pieces merged into types, each piece and each
 * trimmed sheet grown by one kerf so that pieces may touch, and all sizes divided by their common
 * divisor. Arrays of two are indexed by InlayAxis. */

#pragma once

#include "model/plan.h"

typedef struct
{
  gint64 size[2];
  double area;
  guint count;
  gboolean turns;     /* it may be turned, and that changes something */
  gboolean is_group;  /* it is yet to be cut across its length, which can take a stage */
  double worth, mass; /* for fill jobs; `worth` is on the scale of the objective */
} InlayPackType;

/* No grown piece may overlap it. Defects owe no kerf, so it starts a kerf later than the real one,
 * and `high` may be at or below `low`. Test it only with inlay_pack_defect_hits(). */
typedef struct
{
  gint64 low[2], high[2];
} InlayPackDefect;

typedef struct
{
  gint64 size[2]; /* a roll is as long as any plan could need */
  double area;
  guint count;        /* at most the number of pieces */
  double cost;        /* on the scale of the objective */
  double search_cost; /* what a search minimises; always above 0 for a sheet: see bin-prices.h */
  gboolean is_free;   /* its price only settles ties */
  gboolean is_offcut;
  guint n_defects;
  InlayPackDefect *defects;
} InlayPackBin;

typedef struct
{
  const InlayJob *job;
  InlayLength step; /* the real length of 1 */
  gint64 kerf;
  guint n_types;
  InlayPackType *types; /* in the order of their first rows */
  guint n_pieces;       /* all copies */
  double area;          /* of all copies */
  guint n_stocks;
  InlayPackBin *bins; /* one for each stock row */

  guint *type_of_row;
  guint *first_row, *next_row; /* the rows of each type, as a list ending in G_MAXUINT */
} InlayPackProblem;

/* A piece in a layout. Layouts are arrays of these, in which a sheet's items are adjacent. */
typedef struct
{
  guint sheet; /* any number that tells this sheet from its neighbours in the array */
  guint stock;
  guint type;
  gboolean turned;
  gint64 at[2];
} InlayPackItem;

/* For a job as InlaySearchInput describes it, which must outlive the problem. */
InlayPackProblem *inlay_pack_problem_new (const InlayJob *job);
void inlay_pack_problem_free (InlayPackProblem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPackProblem, inlay_pack_problem_free)

InlayPlan *inlay_pack_to_plan (const InlayPackProblem *problem, const InlayPackItem *placements,
                               guint n_placements);
/* The InlayPackItem of a valid plan, with sheets numbered from 0. Positions are rounded down to
 * whole steps, which keeps the layout valid. */
GArray *inlay_pack_from_plan (const InlayPackProblem *problem, const InlayPlan *plan);

/* The objective of a roll whose grown pieces reach `reach`. */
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
    return its->worth;
  return (double) (its->size[0] - problem->kerf) * (double) (its->size[1] - problem->kerf);
}

/* Returns whether a grown piece of this size and position overlaps the defect. */
static inline gboolean
inlay_pack_defect_hits (const InlayPackDefect *defect, const gint64 at[2], const gint64 size[2])
{
  return at[0] < defect->high[0] && at[0] + size[0] > defect->low[0] && at[1] < defect->high[1]
         && at[1] + size[1] > defect->low[1];
}
