/* The empty rectangles of a panel. */

#pragma once

#include "geometry/aabb.h"
#include "model/plan.h"

typedef struct
{
  InlayLength length, width; /* A rectangle may meet these either way round. */
  double area;               /* A rectangle must exceed this. */
} InlayLeastSize;

/* Returns the least size of an offcut. */
InlayLeastSize inlay_least_offcut (const InlayCutting *cutting);
gboolean inlay_least_size_met (const InlayLeastSize *least, const InlayAabb *box);

/* Returns the free rectangles of a panel. These are the InlayAabb in it that avoid every defect and
 * cannot grow. Only those of the least size are tracked, and of very many only the largest. */
GArray *inlay_free_rects_new (const InlayAabb *panel, const InlayStock *stock,
                              const InlayLeastSize *least);
/* Keeps the free rectangles `gap` away from one more obstacle. The largest stays first. */
void inlay_free_rects_avoid (GArray *free_rects, const InlayAabb *obstacle, InlayLength gap,
                             const InlayLeastSize *least);
/* Returns the free rectangles that the pieces of a sheet leave, the largest first. */
GArray *inlay_sheet_find_free_rects (const InlayJob *job, const InlaySheet *sheet,
                                     const InlayLeastSize *least);
