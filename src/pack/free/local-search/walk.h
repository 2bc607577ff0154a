/* A walk chooses one small repacking after another: its windows, and the values of the pieces. */

#pragma once

#include "pack/free/local-search/repack.h"

typedef struct InlayWalk InlayWalk;

/* The draft and the random stream must outlive the walk. */
InlayWalk *inlay_walk_new (InlayDraft *draft, InlayRandom *random);
void inlay_walk_free (InlayWalk *walk);

/* Writes the next request, and returns the work done. With `adjusts_values`, the pooled pieces
 * count for more and more until they get a place. Without it, the walk never gives up any value. */
guint64 inlay_walk_next_request (InlayWalk *walk, gboolean adjusts_values,
                                 InlayRepackRequest *request);
