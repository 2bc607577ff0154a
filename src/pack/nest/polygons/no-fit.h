/* A no-fit polygon holds the positions at which a piece overlaps a fixed figure. */

#pragma once

#include "pack/nest/polygons/convolution.h"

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
  guint n_blocks, n_edges;
  gboolean enclosed; /* Everything far away overlaps. */
  float doubt;       /* Nearer than this to an edge, single precision cannot tell the side. */
  InlayNestEdge *edges;
  guint64 work; /* It took this much to make. */
  gsize n_bytes;
  InlayNestEdgeBlock blocks[];
} InlayNestNoFit;

/* The piece is first turned or mirrored by `turn`. Free the result with g_free(). */
InlayNestNoFit *inlay_nest_no_fit_new (const InlayNestFigure *fixed, const InlayNestFigure *piece,
                                       const InlayTransform *turn, gboolean avx2);
/* Returns how far the piece at `position` must move to be free, which is 0 if it is free and
 * INFINITY if it never is. `avx2` changes only the speed. */
double inlay_nest_no_fit_depth (const InlayNestNoFit *polygon, InlayPoint position, gboolean avx2);
/* Returns the same in double precision. If that is above 0, `way_out` gets the move. */
double inlay_nest_no_fit_way_out (const InlayNestNoFit *polygon, InlayPoint position,
                                  InlayPoint *way_out);
