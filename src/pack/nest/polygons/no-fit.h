/* A no-fit polygon holds the positions at which a piece overlaps a fixed figure. */

#pragma once

#include "pack/nest/polygons/convolution.h"

#define INLAY_NEST_LANES 8
/* A raster is filled in runs of this many cells. */
#define INLAY_NEST_RASTER_STEP 16

/* Eight edges in single precision, laid out for AVX2. */
typedef struct
{
  float x[INLAY_NEST_LANES], y[INLAY_NEST_LANES];
  float dx[INLAY_NEST_LANES], dy[INLAY_NEST_LANES];
  float end_y[INLAY_NEST_LANES];
  float inverse[INLAY_NEST_LANES]; /* This is one over the square of the length. */
} InlayNestEdgeBlock;

/* A raster holds the rough depth at the centre of each cell. */
typedef struct
{
  InlayPoint origin;
  InlayPoint scale; /* This is the number of cells in a nanometre. */
  int size; /* It has this many rows and columns, of which the outermost lie outside the polygon. */
  float unit; /* This turns an entry of `depths` into nanometres. */
  guint8 *depths;
} InlayNestRaster;

typedef struct
{
  InlayNestRaster raster;
  guint n_blocks, n_edges;
  gboolean enclosed; /* Everything far away overlaps. */
  float doubt;       /* Nearer than this to an edge, single precision cannot tell the side. */
  InlayNestEdge *edges;
  guint64 work; /* It took this much to make. */
  gsize n_bytes;
  InlayNestEdgeBlock blocks[];
} InlayNestNoFit;

/* The piece is first turned or mirrored by `turn`. `raster_size` is a multiple of
 * INLAY_NEST_RASTER_STEP. Free the result with g_free(). */
InlayNestNoFit *inlay_nest_no_fit_new (const InlayNestFigure *fixed, const InlayNestFigure *piece,
                                       const InlayTransform *turn, int raster_size, gboolean avx2);
/* Returns how far the piece at `position` must move to be free, which is INFINITY if it never is.
 * If it is free, the result is 0 or about its clearance as a negative number. `avx2` changes only
 * the speed. */
double inlay_nest_no_fit_signed_depth (const InlayNestNoFit *polygon, InlayPoint position,
                                       gboolean avx2);
/* Returns the depth in double precision. If that is above 0, `way_out` gets the move. */
double inlay_nest_no_fit_way_out (const InlayNestNoFit *polygon, InlayPoint position,
                                  InlayPoint *way_out);
