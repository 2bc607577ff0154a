/* Keeping the materials of stock and of pieces in step. */

#pragma once

#include "model/job.h"

/* Returns the first enabled piece whose material and thickness have no stock, or NULL. */
const InlayPiece *inlay_find_unstocked_piece (const InlayJob *job);

/* Matches the materials of edited pieces to the job's. Returns a text that says what changed, or
 * NULL if nothing did. */
char *inlay_follow_pieces_edit (const InlayJob *before, InlayJob *after);
/* Matches the materials of edited stock to the job's. If the only stock of some pieces becomes a
 * material that no piece has, those pieces change with it. Returns what changed, or NULL. */
char *inlay_follow_stock_edit (const InlayJob *before, InlayJob *after);

/* Makes one text for a toast of `first`, which may be NULL, and the notices about matched
 * materials. Returns NULL if there is nothing to say. */
char *inlay_join_notices (const char *first, const GPtrArray *notices);
