/* Fills a draft's empty sheets one after another, each by one wide beam search. */

#pragma once

#include "pack/free/local-search/repack.h"

typedef struct InlayBuild InlayBuild;

/* The draft must outlive it. */
InlayBuild *inlay_build_new (InlayDraft *draft);
void inlay_build_free (InlayBuild *build);

/* The beam is as wide as `work` allows. */
void inlay_build_start (InlayBuild *build, const InlayBeamWeights *weights, guint64 work);
/* Writes the next step's order, or returns FALSE because no sheet is left to fill. */
gboolean inlay_build_next_request (InlayBuild *build, InlayRepackRequest *request);
/* Once that order has been applied: repeats its sheet while the pieces last. Returns the work
 * done. */
guint64 inlay_build_follow_up (InlayBuild *build, const InlayRepack *repack);
