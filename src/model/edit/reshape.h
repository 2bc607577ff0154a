/* These functions edit a shape. Each returns a changed copy, which the caller must validate. */

#pragma once

#include "geometry/rect.h"
#include "geometry/shape.h"

typedef enum
{
  INLAY_FEATURE_NONE,
  INLAY_FEATURE_CORNER,
  INLAY_FEATURE_EDGE,
  INLAY_FEATURE_HOLE,
} InlayFeatureKind;

/* A feature is a part of a shape that can be edited by itself. */
typedef struct
{
  InlayFeatureKind kind;
  guint contour; /* The outline is contour 0, and the holes follow it. */
  guint index;   /* This is the corner, or the one at which the edge starts. */
} InlayFeature;

#define INLAY_NO_FEATURE ((InlayFeature){ INLAY_FEATURE_NONE })

/* Returns the outline for 0, and the holes for the numbers after it. */
GArray *inlay_shape_contour (const InlayShape *shape, guint contour);
/* Tells whether the shape has this feature. */
gboolean inlay_shape_has_feature (const InlayShape *shape, InlayFeature feature);
/* Returns the corner, the middle of the edge, or the middle of the box around the hole. */
InlayPoint inlay_shape_feature_point (const InlayShape *shape, InlayFeature feature);

/* Moves a corner or a whole hole, so that its inlay_shape_feature_point() lies at `point`. */
InlayShape *inlay_shape_move_feature (const InlayShape *shape, InlayFeature feature,
                                      InlayPoint point);
/* Removes a corner or a hole. An edge becomes straight. */
InlayShape *inlay_shape_remove_feature (const InlayShape *shape, InlayFeature feature);
/* Adds a corner in the middle of the edge, which keeps its course. */
InlayShape *inlay_shape_split_edge (const InlayShape *shape, InlayFeature edge);
/* Adds a copy of the contour as a hole. */
InlayShape *inlay_shape_cut_hole (const InlayShape *shape, const GArray *hole);

/* Returns how far the point lies from the edge's chord. That is positive outside the contour. */
double inlay_shape_height_over_edge (const InlayShape *shape, InlayFeature edge, InlayPoint point);
/* Makes the edge an arc whose middle has that height. A height of 0 makes it straight. */
InlayShape *inlay_shape_bend_edge (const InlayShape *shape, InlayFeature edge, double height);

/* Returns the box around the outline or a hole, in whole nanometres. */
InlayRect inlay_shape_contour_rect (const InlayShape *shape, guint contour);
/* Scales a hole about its middle, or for contour 0 the whole shape, to this size. Arcs and marks
 * cannot be stretched, so with them one changed side sets the other, and two must agree. */
InlayShape *inlay_shape_resize (const InlayShape *shape, guint contour, InlayLength length,
                                InlayLength width, GError **error);
