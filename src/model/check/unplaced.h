/* Why a piece is not in a plan. */

#pragma once

#include "model/plan.h"

/* Says in the user's words why no stock of the job could ever hold the piece. Returns NULL if some
 * stock can. */
char *inlay_piece_misfit (const InlayJob *job, const InlayPiece *piece);

/* Says in the user's words why copies of the row are left out of the plan. */
char *inlay_unplaced_reason (const InlayJob *job, const InlayPlan *plan, guint row);
/* Gives the reason for each entry of the plan's `unplaced`, far faster than asking one by one.
 * Files take the reasons untranslated. */
GStrv inlay_unplaced_reasons (const InlayJob *job, const InlayPlan *plan, gboolean translated);
