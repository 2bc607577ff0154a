/* Why a piece is not in a plan. */

#pragma once

#include "model/plan.h"

/* Why no stock of the job could ever hold the piece, in the user's words; NULL if some can. */
char *inlay_piece_misfit (const InlayJob *job, const InlayPiece *piece);

/* Why copies of the row are left out of the plan, in the user's words. */
char *inlay_unplaced_reason (const InlayJob *job, const InlayPlan *plan, guint row);
/* The same for each entry of the plan's `unplaced`, and far faster than asking one by one. Files
 * take them untranslated. */
GStrv inlay_unplaced_reasons (const InlayJob *job, const InlayPlan *plan, gboolean translated);
