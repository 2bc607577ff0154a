/* Chooses one small mutation after another: which windows to repack, and at what prices. */

#pragma once

#include "pack/free/local-search/repack.h"

typedef struct InlayWalk InlayWalk;

/* Both must outlive it. */
InlayWalk *inlay_walk_new (InlayDraft *draft, InlayRandom *random);
void inlay_walk_free (InlayWalk *walk);

/* A walk that `insists` is out to empty the pool, whose pieces grow dearer until they get a place.
 * Otherwise it never gives up any worth. Returns the work done. */
guint64 inlay_walk_next_request (InlayWalk *walk, gboolean adjusts_values,
                                 InlayRepackRequest *request);
