/* The sliding bottom-left decoder of Jakobs (1996), on a roll. Each piece enters at the far end, at
 * the greatest y, and slides to lower x and to lower y in turn until it can do neither. */

#pragma once

#include "published/rectangles.h"

typedef enum
{
  INLAY_SLIDES_REPEATED,
  INLAY_SLIDES_ONCE, /* to lower x, to lower y, and no further */
} InlaySlides;

typedef struct
{
  gint64 reach;
  double area; /* from the roll's start to the outline, so holes behind a piece count */
} InlaySlideOutline;

/* Piece i has the type `types->at[i]`, and must fit across the roll unturned. `load` may be NULL.
 */
InlaySlideOutline inlay_slide_decode (const InlayPackProblem *problem, const InlayGenes *types,
                                      const InlayGenes *order, InlaySlides slides, InlayLoad *load);
