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

/* local/tiles.h explains what a tile is. */
typedef struct InlayNestTile InlayNestTile;

/* One island's means of measuring. It counts a polygon's work when it first meets it, whichever
 * island made it, so that the count does not depend on the threads. */
typedef struct
{
  const InlayNestProblem *problem;
  InlayNestStore *store;
  const InlayStop *stop; /* Once it is reached, new pairs count as boxes. It may be NULL. */
  guint64 work;          /* A unit is about a nanosecond. */
  guint64 n_evaluations;
  gboolean tilts;       /* Moves try more than the main poses. It is set once those stop gaining. */
  GHashTable *known;    /* This is the set of polygons whose work is counted. */
  guint8 *has_figure;   /* This has an entry for each type. */
  InlayNestPair *pairs; /* This is a cache, whose size is a power of two. */
  guint pair_mask, pair_stride;
  InlayNestTile *tiles; /* This is a cache like `pairs`, and NULL until a tile is needed. */
  guint tile_mask;
  GByteArray *tile_levels;
} InlayNestEvaluator;

InlayNestStore *inlay_nest_store_new (void);
void inlay_nest_store_free (InlayNestStore *store);
/* Empties the store if it has grown too large, and says whether it did. Every evaluator must then
 * be reset before it is used again. */
gboolean inlay_nest_store_trim (InlayNestStore *store);

InlayNestEvaluator *inlay_nest_evaluator_new (const InlayNestProblem *problem,
                                              InlayNestStore *store, const InlayStop *stop);
void inlay_nest_evaluator_free (InlayNestEvaluator *evaluator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNestEvaluator, inlay_nest_evaluator_free)
/* Forgets every polygon. */
void inlay_nest_evaluator_reset (InlayNestEvaluator *evaluator);
/* Tells whether the work has reached `limit`, or the search must stop. */
gboolean inlay_nest_evaluator_is_spent (const InlayNestEvaluator *evaluator, guint64 limit);
/* Makes the entry of `evaluator->pairs` for two poses. Only inlay_nest_pair() calls it. */
void inlay_nest_evaluator_fill_pair (InlayNestEvaluator *evaluator, InlayNestPair *pair,
                                     guint fixed, guint moving);

/* Returns the pair of two poses. It holds until the next call. */
static inline const InlayNestPair *
inlay_nest_pair (InlayNestEvaluator *evaluator, guint fixed, guint moving)
{
  guint64 poses = (guint64) fixed << 32 | moving;
  InlayNestPair *pair =
      &evaluator->pairs[(fixed + moving * evaluator->pair_stride) & evaluator->pair_mask];

  if (G_UNLIKELY (pair->poses != poses))
    inlay_nest_evaluator_fill_pair (evaluator, pair, fixed, moving);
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
inlay_nest_depth (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed,
                  const InlayNestSpot *moving)
{
  const InlayNestProblem *problem = evaluator->problem;
  const InlayNestPose *a = inlay_nest_pose (problem, fixed->pose);
  const InlayNestPose *b = inlay_nest_pose (problem, moving->pose);
  double x = moving->at.x - fixed->at.x, y = moving->at.y - fixed->at.y;
  double of_boxes = inlay_nest_box_depth (problem, fixed, moving), depth;
  const InlayNestPair *pair;

  evaluator->work += 8;
  if (of_boxes <= 0)
    return 0;
  if (a->is_box && b->is_box)
    return of_boxes;
  pair = inlay_nest_pair (evaluator, fixed->pose, moving->pose);
  if (pair->polygon == NULL)
    return of_boxes;
  evaluator->work += 16 + 4 * pair->polygon->n_blocks;
  depth =
      inlay_nest_no_fit_depth (pair->polygon, inlay_nest_pair_locate (pair, x, y), problem->avx2);
  return MIN (depth, of_boxes);
}

/* Returns the shortest move that frees `moving` from `fixed`, which it overlaps. */
InlayPoint inlay_nest_way_out (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed,
                               const InlayNestSpot *moving);
/* Returns a position at which the pose touches `fixed`. Any number will do as `choice`. */
InlayPoint inlay_nest_touching (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed,
                                guint pose, guint choice);

/* Returns the no-fit polygon of a pose and the border of a row that has one. */
const InlayNestNoFit *inlay_nest_border_polygon (InlayNestEvaluator *evaluator, guint row,
                                                 const InlayNestPose *pose);
