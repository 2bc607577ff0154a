/* The polygons that stand for a piece, or for what a sheet forbids. They have few corners, and
 * hold all the material of the true shape. */

#pragma once

#include "geometry/shape.h"

/* A figure is this many nanometres smaller than it should be. An exact fit then has a little room,
 * so that it shows in a no-fit polygon. Two corners that are this much too small still pass the
 * validator at any angle. */
#define INLAY_NEST_SLACK 180.0

typedef struct
{
  GPtrArray *solids; /* Each is an anticlockwise ring. A piece has exactly one. */
  GPtrArray *holes;  /* Each is a clockwise ring. */
  gboolean enclosed; /* All of the plane around the holes is material, as around a sheet. */
} InlayNestFigure;

/* How closely a figure follows its shape. */
typedef struct
{
  double added_share; /* The simplification may add this share of the area. */
  guint max_corners;  /* It adds more if a ring would have more corners than this. */
  double min_hole_area;
} InlayNestDetail;

/* Returns the shape grown by `distance`, which may be as low as -INLAY_NEST_SLACK. */
InlayNestFigure *inlay_nest_figure_new_piece (const InlayShape *shape, double distance,
                                              const InlayNestDetail *detail);
/* Returns the defects and all that is not at least `trim` inside `shape`, which may be NULL. */
InlayNestFigure *inlay_nest_figure_new_border (const InlayShape *shape, double trim,
                                               const InlayBounds *defects, guint n_defects,
                                               const InlayNestDetail *detail);
/* Tells whether the box is clear of a sheet's border. */
gboolean inlay_nest_border_misses_box (const InlayNestFigure *border, InlayBounds box);
/* Returns a turned or mirrored copy. */
InlayNestFigure *inlay_nest_figure_transform (const InlayNestFigure *figure,
                                              const InlayTransform *transform);
void inlay_nest_figure_free (InlayNestFigure *figure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayNestFigure, inlay_nest_figure_free)
