/* Finds lower bounds on the number of equal sheets from dual feasible functions. Such a function
 * changes the pieces' sizes so that whatever fitted still fits (Fekete and Schepers 2004; Carlier,
 * Clautiaux and Moukrim 2007). It rounds up the pieces that are too large to lie side by side. */

#pragma once

#include "pack/common/problem.h"

/* Returns a lower bound, not rounded up, on the number of sheets of this size that the pieces
 * need. */
double inlay_pack_sheets_needed (const InlayPackProblem *problem, const gint64 size[2]);

/* Returns a lower bound on how far the pieces reach along a roll of this width. */
double inlay_pack_reach_needed (const InlayPackProblem *problem, gint64 width);

/* Returns the length of the longest row of pieces that fits in `length` along the axis. If that
 * would take too long to find, it returns `length`. */
gint64 inlay_pack_fillable_length (const InlayPackProblem *problem, InlayAxis axis, gint64 length);
