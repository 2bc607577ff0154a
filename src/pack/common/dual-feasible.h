/* Lower bounds on the number of equal sheets, from dual feasible functions: changes of the pieces'
 * sizes under which whatever fitted still fits (Fekete and Schepers 2004; Carlier, Clautiaux and
 * Moukrim 2007). They round up the pieces that are too large to lie side by side. */

#pragma once

#include "pack/common/problem.h"

/* The most that the pieces' changed areas add up to, in sheets of this size. */
double inlay_pack_sheets_needed (const InlayPackProblem *problem, const gint64 size[2]);

/* The same for a roll of this width, as a reach. */
double inlay_pack_reach_needed (const InlayPackProblem *problem, gint64 width);

/* The longest row of pieces that fits in `length` along the axis. */
gint64 inlay_pack_fillable_length (const InlayPackProblem *problem, InlayAxis axis, gint64 length);
