/* A dive builds a plan by column generation (Gilmore and Gomory 1965). A linear program finds how
 * often to cut each known pattern, and with that a price for each piece. Local search then looks
 * for patterns whose pieces are priced above their stock. When it finds no more, the most used
 * pattern is fixed, and the same is done for the remaining pieces. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/tree/pattern.h"

typedef struct InlayDive InlayDive;

/* Starts from the patterns in `known`. A higher `effort`, from 1 up, searches longer and fixes
 * fewer sheets at a time. */
InlayDive *inlay_dive_new (const InlayCutRules *rules, const InlayPatternList *known, double effort,
                           InlayBatch *batch);
void inlay_dive_free (InlayDive *dive);

/* Does a little work, which is added to the batch's. Returns FALSE once the dive is over. */
gboolean inlay_dive_step (InlayDive *dive, InlayBatch *batch);
/* Adds the patterns that other dives into the same problem have found, and returns those found here
 * since the last call. Dives exchange patterns only until their first sheet is fixed. */
InlayPatternList *inlay_dive_exchange_columns (InlayDive *dive, const InlayPatternList *theirs,
                                               guint64 *work);
/* Returns the sheets of a finished dive, in the order in which they were fixed. */
InlayPatternList *inlay_dive_get_solution (const InlayDive *dive);
/* Returns the patterns that a finished dive found most useful before it fixed any. */
InlayPatternList *inlay_dive_get_known (const InlayDive *dive);
