/* Keeping the materials of stock and of pieces in step. */

#pragma once

#include "model/job.h"

/* The first piece of whose material and thickness there is no stock; NULL if there is none. */
const InlayPiece *inlay_find_unstocked_piece (const InlayJob *job);

/* Matches the materials of edited pieces to the job's. Returns a text that says what changed, or
 * NULL if nothing did. */
char *inlay_follow_pieces_edit (const InlayJob *before, InlayJob *after);
/* Does the same for edited stock. When the only stock of some pieces becomes another material or
 * thickness, which no piece has, the pieces also go with it. */
char *inlay_follow_stock_edit (const InlayJob *before, InlayJob *after);

/* Makes one text for a toast of `first`, which may be NULL, and the notices about matched
 * materials. Returns NULL if there is nothing to say. */
char *inlay_join_notices (const char *first, const GPtrArray *notices);
