/* Linear programs of the whole job tighten its bounds. */

#pragma once

#include "pack/bars/bound.h"

/* Tightens the bounds until the rated solution `best` meets them, or a fixed amount of work is
 * done. Starts from `patterns`, and replaces them with those that proved useful. */
void inlay_bar_bounds_tighten (InlayBarBounds *bounds, const InlayIndividual *best,
                               GPtrArray **patterns);
