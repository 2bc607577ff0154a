/* The sliding bottom-left decoder of Jakobs (1996), on a roll. Each piece enters at the far end, at
 * the greatest y, and slides to lower x and to lower y in turn until it can do neither. */

#pragma once

#include "published/rectangles.h"

typedef enum
{
  INLAY_SLIDES_REPEATED,
  INLAY_SLIDES_ONCE, /* The piece slides once to lower x and once to lower y. */
} InlaySlides;

typedef struct
{
  gint64 length; /* The pieces reach this far along the roll. */
  double area;   /* This lies behind the skyline, so it includes holes. */
} InlaySlideResult;

/* Decodes an order. Piece i has the type `types->at[i]`, and must fit across the roll unturned.
 * `layout` may be NULL; otherwise it must be empty. */
InlaySlideResult inlay_slide_decode (const InlayPackProblem *problem, const InlayGenes *types,
                                     const InlayGenes *order, InlaySlides slides,
                                     InlayDecodedLayout *layout);
