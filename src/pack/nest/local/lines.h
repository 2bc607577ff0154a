/* Near a piece, each neighbour is much like a straight line that the piece should not cross. The
 * loss is then least where the piece touches one or two of those lines. */

#pragma once

#include <glib.h>

/* Further lines are left out, and found only if the piece crosses them. */
#define INLAY_NEST_MAX_LINES 16

/* A shift is a move of the piece from where its descent began. */
typedef struct
{
  float x, y;
} InlayNestShift;

/* Crossing a line costs (depth + base) * factor. */
typedef struct
{
  float depth; /* This is the depth without a shift. */
  float x, y;  /* This unit vector leads out of the overlap. */
  float base, factor;
} InlayNestLine;

typedef struct
{
  InlayNestShift low, high; /* The shift stays within these. */
  float margin;             /* The piece keeps this far from a line that it touches. */
  float min_depth;          /* A lesser depth costs nothing. */
  guint length;
  InlayNestLine lines[INLAY_NEST_MAX_LINES + 1];
} InlayNestLines;

static inline float
inlay_nest_line_depth (const InlayNestLine *line, InlayNestShift shift)
{
  return line->depth - line->x * shift.x - line->y * shift.y;
}

/* Appends a line if it is wanted and there is room. It has no branch to be mispredicted. */
static inline void
inlay_nest_lines_add (InlayNestLines *lines, const InlayNestLine *line, gboolean wanted)
{
  lines->lines[lines->length] = *line;
  lines->length += wanted & (lines->length < INLAY_NEST_MAX_LINES);
}

/* Moves `shift` to the place on a line that has the least loss, and returns that loss. Of equal
 * places it takes the nearest. `avx2` changes only the speed. */
float inlay_nest_lines_minimise (const InlayNestLines *lines, InlayNestShift *shift, gboolean avx2);
