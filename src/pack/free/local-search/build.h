/* Fills a draft's empty sheets one after another, each by one wide beam search. */

#pragma once

#include "pack/free/local-search/repack.h"

typedef struct InlayBuild InlayBuild;

/* The draft must outlive the build. */
InlayBuild *inlay_build_new (InlayDraft *draft);
void inlay_build_free (InlayBuild *build);

/* Starts to fill the draft, with a beam as wide as `work` allows. */
void inlay_build_start (InlayBuild *build, const InlayBeamWeights *weights, guint64 work);
/* Writes the request for the next sheet or slab. Returns FALSE if no sheet is left to fill. */
gboolean inlay_build_next_request (InlayBuild *build, InlayRepackRequest *request);
/* Repeats the sheet that `repack` has just filled while the pieces last. Returns the work done. */
guint64 inlay_build_follow_up (InlayBuild *build, const InlayRepack *repack);
