/* Where a figure lies with respect to a closed contour. */

#pragma once

#include "io/import/drawing/parts/figure.h"

/* A figure that is neither inside nor outside runs along the contour all the way. */
typedef struct
{
  gboolean inside, outside; /* Some of the figure is clearly there. */
  gboolean touches;
} InlayRelation;

/* Compares the figure with the contour, for which `tree` was made. A text counts as its anchor. */
InlayRelation inlay_figure_relation (const InlayFigure *figure, const GArray *contour,
                                     InlayBoxTree *tree, InlayPartsTally *tally);
