/* The outline of a sheet that is filled from x = 0: stretches across y, each level in x. */

#pragma once

#include "published/rectangles.h"

typedef struct
{
  gint64 x, y, width;
} InlayLedge;

/* By rising y. Neighbours are never level. */
typedef struct
{
  guint count;
  InlayLedge at[INLAY_PUBLISHED_MAX_PIECES + 1];
} InlayLedges;

void inlay_ledges_init (InlayLedges *ledges, gint64 width);
/* Moves `width` of a ledge forward by `length`, at its low end or its high end. Returns the y at
 * which that part starts. */
gint64 inlay_ledges_advance (InlayLedges *ledges, guint index, gint64 length, gint64 width,
                             gboolean at_high_end);
