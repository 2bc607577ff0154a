/* The genome: a valid layout, which may leave pieces out. */

#pragma once

#include "engine/island.h"
#include "pack/common/problem.h"
#include "pack/free/beam/weights.h"

typedef struct
{
  InlayTaste taste; /* of the beam search that built it or its ancestor */
  guint n_items;
  InlayPackItem items[]; /* sheets are numbered from 0 */
} InlayLayout;

/* What the ranks of a layout's individual hold. */
enum
{
  INLAY_LAYOUT_LOSS,   /* the area left out; for a fill job, minus the worth placed */
  INLAY_LAYOUT_PRICE,  /* the total price of the bins, or the reach on a roll */
  INLAY_LAYOUT_OFFCUT, /* minus the largest area beyond the last piece of a sheet */
};

/* Empty, with room for `room` items. Release it with g_free(). */
InlayLayout *inlay_layout_new (guint room);
InlayLayout *inlay_layout_from_items (const InlayPackItem *items, guint n_items);
InlayLayout *inlay_layout_copy (const InlayLayout *layout);

/* The individual takes over the layout. */
InlayIndividual inlay_layout_rate (const InlayPackProblem *problem, InlayLayout *layout);
/* The share of pieces that lie differently. */
double inlay_layout_distance (const InlayLayout *a, const InlayLayout *b);

/* One past the last item on the sheet of item `first`. */
guint inlay_layout_sheet_end (const InlayLayout *layout, guint first);

static inline gint64
inlay_item_size (const InlayPackProblem *problem, const InlayPackItem *item, guint axis)
{
  return problem->types[item->type].size[axis ^ (item->turned != FALSE)];
}

static inline gint64
inlay_item_end (const InlayPackProblem *problem, const InlayPackItem *item, guint axis)
{
  return item->at[axis] + inlay_item_size (problem, item, axis);
}

/* What a piece adds to a layout: its worth in a fill job, and otherwise its area. */
static inline double
inlay_type_worth (const InlayPackProblem *problem, guint type)
{
  return problem->job->goal == INLAY_GOAL_FILL ? problem->types[type].worth
                                               : problem->types[type].area;
}

/* The worth of each type, for the caller to free. */
double *inlay_type_worths (const InlayPackProblem *problem);

/* The most that the pieces may weigh. Decimal masses that add up to the limit must pass. */
static inline double
inlay_mass_limit (const InlayPackProblem *problem)
{
  return problem->job->goal == INLAY_GOAL_FILL ? problem->job->max_mass * (1 + 5e-13) : G_MAXDOUBLE;
}

typedef struct
{
  gint64 low[2], high[2];
} InlayBox;

/* A box that no piece can miss if it hits the defect. A defect thinner than the kerf leaves a
 * choice of two, and `far` picks one. */
InlayBox inlay_defect_box (const InlayPackDefect *defect, gboolean far);
