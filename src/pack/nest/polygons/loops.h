/* Turns the loose parts of a boundary into closed loops. */

#pragma once

#include "geometry/point.h"

/* A part that is shorter than this many nanometres is dropped. */
#define INLAY_NEST_MIN_EDGE 5.0

typedef struct
{
  InlayPoint from, to;
} InlayNestEdge;

/* Removes what the InlayNestEdge have twice, and makes each end exactly where another starts. */
void inlay_nest_join_loops (GArray *boundary);
