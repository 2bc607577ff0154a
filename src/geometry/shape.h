/* The true shape of a piece or a sheet: an outline, its holes, and the marks that move with it. */

#pragma once

#include "geometry/contour.h"

/* A mark is drawn on a piece, such as an engraving, a bend line or a text. It takes no room. */
typedef struct
{
  GArray *vertices; /* These form a contour. A text has one, at the left end of its baseline. */
  gboolean closed;
  char *layer;  /* It is "" if the drawing named none. */
  char *colour; /* It has the form "#rrggbb", or is "" if the drawing gave none. */
  char *text;   /* It is NULL unless the mark is a text. */
  double text_height;
  double text_angle; /* This is in degrees anticlockwise. */
} InlayMark;

/* A shape is reference-counted and crosses threads. Change one only while you hold the sole
 * reference. Its contours may run either way round. */
typedef struct
{
  GArray *outline;
  GPtrArray *holes; /* Each is a contour. */
  GArray *marks;    /* Each is an InlayMark. */
} InlayShape;

/* Makes a shape, which takes over the contour. */
InlayShape *inlay_shape_new (GArray *outline);
InlayShape *inlay_shape_ref (InlayShape *shape);
void inlay_shape_unref (InlayShape *shape);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayShape, inlay_shape_unref)

/* Adds a hole, and takes over the contour. */
void inlay_shape_add_hole (InlayShape *shape, GArray *hole);
/* Adds a copy of the mark. */
void inlay_shape_add_mark (InlayShape *shape, const InlayMark *mark);

/* Returns the area without the holes. */
double inlay_shape_area (const InlayShape *shape);
/* Returns the box that just holds the outline. */
InlayBounds inlay_shape_bounds (const InlayShape *shape);
/* Tells whether the point lies inside the outline and in no hole. */
gboolean inlay_shape_contains (const InlayShape *shape, InlayPoint point);

/* Returns a transformed copy. The transform must keep circles round. */
InlayShape *inlay_shape_transform (const InlayShape *shape, const InlayTransform *transform);
/* Returns the transform that a placement stands for. The shape is mirrored if asked, so that x
 * becomes −x, then turned, then moved until its bounding box has its lower left corner at
 * `corner`. `bounds` gets that box, unless it is NULL. */
InlayTransform inlay_shape_place (const InlayShape *shape, gboolean mirrored, double degrees,
                                  InlayPoint corner, InlayBounds *bounds);
