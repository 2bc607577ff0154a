/* Keeping the materials of stock and of pieces in step. */

#pragma once

#include "model/job.h"

/* The first piece of whose material and thickness there is no stock; NULL if there is none. */
const InlayPiece *inlay_find_unstocked_piece (const InlayJob *job);

/* When the only stock of some pieces becomes another material or thickness, which no piece has, the
 * pieces go with it. Returns a sentence that says so, or NULL. */
char *inlay_follow_renamed_material (const InlayJob *before, InlayJob *after);
