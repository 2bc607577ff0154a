/* How deeply two pieces overlap. The no-fit polygons are made when they are first needed. */

#pragma once

#include "engine/stop.h"
#include "pack/nest/polygons/no-fit.h"
#include "pack/nest/problem.h"

/* The no-fit polygons that all islands share. */
typedef struct InlayNestStore InlayNestStore;

/* The no-fit polygon of two poses, and the way into its coordinates. */
typedef struct
{
  guint64 poses;
  const InlayNestNoFit *polygon; /* Without one, the two boxes decide. */
  double xx, xy, yx, yy;
  InlayPoint offset;
} InlayNestPair;

/* One island's means of measuring. It counts a polygon's work when it first meets it, whichever
 * island made it, so that the count does not depend on the threads. */
typedef struct
{
  const InlayNestProblem *problem;
  InlayNestStore *store;
  const InlayStop *stop; /* Once it is reached, new pairs count as boxes. It may be NULL. */
  guint64 work;          /* A unit is about a nanosecond. */
  guint64 n_evaluations;
  gboolean tilts; /* Moves try more than the main poses. It is set once those stop gaining. */
  GHashTable *met;
  guint8 *has_figure; /* This has an entry for each type. */
  InlayNestPair *pairs; /* This is a cache, whose size is a power of two. */
  guint pair_mask, pair_stride;
} InlayNestGauge;

InlayNestStore *inlay_nest_store_new (void);
void inlay_nest_store_free (InlayNestStore *store);
/* Empties the store if it has grown too large, and says whether it did. Every gauge must then be
 * reset before it is used again. */
gboolean inlay_nest_store_trim (InlayNestStore *store);

InlayNestGauge *inlay_nest_gauge_new (const InlayNestProblem *problem, InlayNestStore *store,
                                      const InlayStop *stop);
void inlay_nest_gauge_free (InlayNestGauge *gauge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNestGauge, inlay_nest_gauge_free)
/* Forgets every polygon. */
void inlay_nest_gauge_reset (InlayNestGauge *gauge);
/* Tells whether the work has reached `limit`, or the search must stop. */
gboolean inlay_nest_gauge_is_spent (const InlayNestGauge *gauge, guint64 limit);
/* Makes the entry of `gauge->pairs` for two poses. Only inlay_nest_pair() calls it. */
void inlay_nest_gauge_fill_pair (InlayNestGauge *gauge, InlayNestPair *pair, guint fixed,
                                 guint moving);

/* Returns the pair of two poses. It holds until the next call. */
static inline const InlayNestPair *
inlay_nest_pair (InlayNestGauge *gauge, guint fixed, guint moving)
{
  guint64 poses = (guint64) fixed << 32 | moving;
  InlayNestPair *pair = &gauge->pairs[(fixed + moving * gauge->pair_stride) & gauge->pair_mask];

  if (G_UNLIKELY (pair->poses != poses))
    inlay_nest_gauge_fill_pair (gauge, pair, fixed, moving);
  return pair;
}

/* Returns where the no-fit polygon has a piece that is (x, y) from the fixed one. */
static inline InlayPoint
inlay_nest_pair_locate (const InlayNestPair *pair, double x, double y)
{
  x += pair->offset.x;
  y += pair->offset.y;
  return (InlayPoint){ pair->xx * x + pair->xy * y, pair->yx * x + pair->yy * y };
}

/* Returns how far from the fixed piece a point of the no-fit polygon puts the moving one. */
InlayPoint inlay_nest_pair_place (const InlayNestPair *pair, InlayPoint point);

/* Returns how far apart the boxes of two poses must be for the pieces to be free of each other. */
static inline double
inlay_nest_box_gap (const InlayNestProblem *problem, const InlayNestPose *a, const InlayNestPose *b)
{
  return a->is_plain & b->is_plain ? problem->kerf : problem->gap;
}

/* Returns how far `moving` must go for its box to be a kerf from that of `fixed`. It is 0 or less
 * if the boxes are that far apart. */
static inline double
inlay_nest_box_depth (const InlayNestProblem *problem, const InlayNestSpot *fixed,
                      const InlayNestSpot *moving)
{
  const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
  const InlayNestPose *b = inlay_nest_pose (problem, moving->pose);
  double x = moving->at.x - fixed->at.x, y = moving->at.y - fixed->at.y;
  double along = MIN (a->size.x - x, b->size.x + x), across = MIN (a->size.y - y, b->size.y + y);

  return MIN (along, across) + inlay_nest_box_gap (problem, a, b);
}

/* Returns about how far `moving` must go to be a kerf from `fixed`, or 0 if it is that far. Boxes
 * that are a kerf apart are always free, however coarse the figures are. */
static inline double
inlay_nest_depth (InlayNestGauge *gauge, const InlayNestSpot *fixed, const InlayNestSpot *moving)
{
  const InlayNestProblem *problem = gauge->problem;
  const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
  const InlayNestPose *b = inlay_nest_pose (problem, moving->pose);
  double x = moving->at.x - fixed->at.x, y = moving->at.y - fixed->at.y;
  double of_boxes = inlay_nest_box_depth (problem, fixed, moving), depth;
  const InlayNestPair *pair;

  gauge->work += 8;
  if (of_boxes <= 0)
    return 0;
  if (a->is_box && b->is_box)
    return of_boxes;
  pair = inlay_nest_pair (gauge, fixed->pose, moving->pose);
  if (pair->polygon == NULL)
    return of_boxes;
  gauge->work += 16 + 4 * pair->polygon->n_blocks;
  depth =
      inlay_nest_no_fit_signed_depth (pair->polygon, inlay_nest_pair_locate (pair, x, y), problem->avx2);
  return CLAMP (depth, 0, of_boxes);
}

/* Returns the shortest move that frees `moving` from `fixed`, which it overlaps. */
InlayPoint inlay_nest_way_out (InlayNestGauge *gauge, const InlayNestSpot *fixed,
                               const InlayNestSpot *moving);
/* Returns a position at which the pose touches `fixed`. Any number will do as `choice`. */
InlayPoint inlay_nest_touching (InlayNestGauge *gauge, const InlayNestSpot *fixed, guint pose,
                                guint choice);

/* Returns about how far a piece must go to be free of the row's defects and irregular edges. If
 * that is above 0, `way_out` gets the move, unless it is NULL. */
double inlay_nest_border_depth (InlayNestGauge *gauge, guint row, const InlayNestSpot *spot,
                                InlayPoint *way_out);
/* Returns a position at which the pose touches the border of a row that has one. */
InlayPoint inlay_nest_border_touching (InlayNestGauge *gauge, guint row, guint pose, guint choice);
/* Tells whether the box of a pose is clear of the row's defects and irregular edges. */
gboolean inlay_nest_box_is_clear (const InlayNestProblem *problem, guint row,
                                  const InlayNestSpot *spot);
/* Finds a place for a piece on an empty sheet, and says whether there is one. */
gboolean inlay_nest_fit_alone (InlayNestGauge *gauge, guint row, guint type, InlayNestSpot *spot);
