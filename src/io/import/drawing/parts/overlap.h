/* Lines that were drawn twice over a stretch, with different ends. */

#pragma once

#include "io/import/drawing/parts/figure.h"

/* Returns the open figures, each split wherever one that runs along it ends. The doubled stretches
 * are then figures with equal ends. */
GArray *inlay_figures_split_overlaps (const GArray *figures, InlayPartsTally *tally);
