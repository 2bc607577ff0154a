/* Why a piece is not in a plan. */

#pragma once

#include "model/plan.h"

/* Why no stock of the job could ever hold the piece, in the user's words; NULL if some can. */
char *inlay_piece_misfit (const InlayJob *job, const InlayPiece *piece);

/* Why copies of the row are left out of the plan, in the user's words. */
char *inlay_unplaced_reason (const InlayJob *job, const InlayPlan *plan, guint row);
/* The same for files: in English, whatever the locale. */
char *inlay_unplaced_reason_untranslated (const InlayJob *job, const InlayPlan *plan, guint row);
