/* A no-fit polygon holds the positions at which a piece overlaps a fixed figure. */

#pragma once

#include "pack/nest/polygons/convolution.h"
#include "pack/nest/polygons/raster.h"

#define INLAY_NEST_LANES 8

/* Eight edges in single precision, laid out for AVX2. */
typedef struct
{
  float x[INLAY_NEST_LANES], y[INLAY_NEST_LANES];
  float dx[INLAY_NEST_LANES], dy[INLAY_NEST_LANES];
  float end_y[INLAY_NEST_LANES];
  float inverse[INLAY_NEST_LANES]; /* This is one over the square of the length. */
} InlayNestEdgeBlock;

typedef struct
{
  InlayNestRaster raster;
  InlayNestEdge *edges; /* Each has the polygon on its left. */
  guint64 work;         /* It took this much to make. */
  gsize n_bytes;
  guint n_blocks, n_edges;
  guint32 index_mask; /* These bits are enough for the index of an edge. */
  gboolean enclosed;  /* Everything far away overlaps. */
  float doubt;        /* Nearer than this to an edge, single precision cannot tell the side. */
  _Alignas(InlayNestEdge) InlayNestEdgeBlock blocks[]; /* The edges are stored after these. */
} InlayNestNoFit;

/* A tangent touches a polygon at the point that is nearest to some position. */
typedef struct
{
  float depth; /* The position is this far inside, or outside if this is negative. */
  float x, y;  /* This unit vector is square to the tangent, and leads outwards. */
} InlayNestTangent;

/* Returns how far single precision may be wrong about a depth, if no |x| + |y| is above `size`. */
double inlay_nest_doubt (double size);

/* The piece is first turned or mirrored by `turn`. `cell` is that of the raster. Free the result
 * with g_free(). */
InlayNestNoFit *inlay_nest_no_fit_new (const InlayNestFigure *fixed, const InlayNestFigure *piece,
                                       const InlayTransform *turn, double cell, gboolean avx2);
/* Returns the tangent for the position (x, y). Its depth may be wrong by the polygon's `doubt`. The
 * polygon must have an edge. `avx2` changes only the speed. */
InlayNestTangent inlay_nest_no_fit_tangent (const InlayNestNoFit *polygon, float x, float y,
                                            gboolean avx2);
/* Returns how far the piece at `position` must move to be free, which is INFINITY if it never is.
 */
double inlay_nest_no_fit_depth (const InlayNestNoFit *polygon, InlayPoint position, gboolean avx2);
/* Returns the depth in double precision. If that is above 0, `way_out` gets the move. */
double inlay_nest_no_fit_way_out (const InlayNestNoFit *polygon, InlayPoint position,
                                  InlayPoint *way_out);
