/* Outlines that gape in several places. */

#pragma once

#include "io/import/drawing/parts/figure.h"

/* Finds the rings that two or more open figures would form if gaps of a few millimetres were
 * closed. Each is added to `figures` as a supposed figure that is open at its widest gap. */
void inlay_figures_suppose_rings (const GArray *open, GArray *figures, InlayPartsTally *tally);
