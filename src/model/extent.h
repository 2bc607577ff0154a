/* How much stock a sheet of a plan takes up. */

#pragma once

#include "geometry/aabb.h"
#include "model/plan.h"

/* Returns the largest x that a piece reaches, which is where a roll ends. */
InlayLength inlay_sheet_reach (const InlayJob *job, const InlaySheet *sheet);
/* Returns the box around the stock. A roll ends with the trim behind its last piece. */
InlayRect inlay_sheet_extent (const InlayJob *job, const InlaySheet *sheet);
/* Returns an InlayAabb for each placement, with the placement's index as its id. */
GArray *inlay_sheet_boxes (const InlayJob *job, const InlaySheet *sheet);
/* Returns the panel that sawing starts from. That is the trimmed sheet, which for a roll ends at
 * its last piece. */
InlayAabb inlay_sheet_panel (const InlayJob *job, const InlaySheet *sheet);
/* Returns an offcut of the sheet. That of a bar has the bar's width, whatever a file said. */
InlayRect inlay_sheet_offcut (const InlayJob *job, const InlaySheet *sheet, guint index);
/* Returns a cut of the sheet. A cut across a bar spans the bar's width, whatever a file said. */
InlayCut inlay_sheet_cut (const InlayJob *job, const InlaySheet *sheet, guint index);
