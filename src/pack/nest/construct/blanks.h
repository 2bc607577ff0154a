/* Packs the boxes around the pieces with the search for rectangles, alongside the nesting. */

#pragma once

#include "engine/method.h"
#include "pack/nest/layout.h"
#include "pack/nest/overlap.h"

typedef struct InlayNestBlanks InlayNestBlanks;

/* Makes the first packing. With `pairs`, two copies that interlock share a box. Returns NULL if no
 * box fits a rectangular sheet, or if pairs were asked for and none saves room. */
InlayNestBlanks *inlay_nest_blanks_new (InlayNestEvaluator *evaluator,
                                        const InlaySearchInput *input, gboolean pairs);
void inlay_nest_blanks_free (InlayNestBlanks *blanks);

/* Returns the best packing so far as a new layout. */
InlayNestLayout *inlay_nest_blanks_get_layout (const InlayNestBlanks *blanks);
/* Makes a generation if boxes may still beat `champion`, and tells whether it brought a better
 * packing. It uses the run's threads, so no island may be running. */
gboolean inlay_nest_blanks_step (InlayNestBlanks *blanks, const InlayIndividual *champion);
