/* A raster holds a no-fit polygon's rough depth at the points of a square grid. */

#pragma once

#include "geometry/transform.h"
#include "pack/nest/polygons/loops.h"

/* A rough depth is one of this many levels, so that one vector instruction can look up its loss. */
#define INLAY_NEST_N_LEVELS 16
/* A level stands for its square times this share of a cell. The deepest is then about 16 cells. */
#define INLAY_NEST_LEVEL_DEPTH 0.07F
/* This share of a cell is taken off each depth, since a better place may lie between the points. */
#define INLAY_NEST_FORGIVEN_DEPTH 0.3F

typedef struct
{
  double cell;    /* The levels are measured in this length. */
  double spacing; /* The points lie at multiples of this, which is a cell unless there are many. */
  int first_column, first_row, n_columns, n_rows;
  gboolean enclosed; /* Everything far away overlaps. */
  guint8 *levels;
} InlayNestRaster;

/* Returns the level of a depth that is given in cells. */
static inline int
inlay_nest_depth_to_level (float depth)
{
  float counted = MAX (depth - INLAY_NEST_FORGIVEN_DEPTH, 0.0F);

  return (int) MIN (sqrtf (counted * (1 / INLAY_NEST_LEVEL_DEPTH)) + 0.5F,
                    INLAY_NEST_N_LEVELS - 1.0F);
}

/* Returns a raster around the InlayNestEdge, which has no `levels` yet. */
InlayNestRaster inlay_nest_raster_around (const GArray *edges, gboolean enclosed, double cell);
/* Sets the levels, for which the caller has made room. Returns the work done. */
guint64 inlay_nest_raster_fill (InlayNestRaster *raster, const GArray *edges, gboolean avx2);
/* Fills a grid with the nearest levels. `locate` turns a column and a row into a position. */
void inlay_nest_raster_read (const InlayNestRaster *raster, const InlayTransform *locate,
                             int n_columns, int n_rows, guint8 *levels);
