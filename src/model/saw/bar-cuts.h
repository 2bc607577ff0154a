/* The cuts and offcuts of a bar. */

#pragma once

#include "model/plan.h"

/* Gives a valid bar its cuts, from left to right, and its offcuts, the longest first. */
void inlay_bar_add_cuts (const InlayJob *job, InlaySheet *bar);
/* Returns the shortest leftover of a bar that is kept as an offcut. */
InlayLength inlay_min_bar_offcut (const InlayCutting *cutting);
