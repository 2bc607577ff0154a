/* Breeds whole sheets and prices them (Gilmore and Gomory 1965). A linear program finds how often
 * to cut each known sheet, and with that a price for each piece. Mutation then looks for sheets
 * whose pieces are worth more than their stock. When it finds no more, the most used sheet is
 * settled, and the same is done for what remains. */

#pragma once

#include "pack/guillotine/anneal/batch.h"
#include "pack/guillotine/tree/pattern.h"

typedef struct InlayDive InlayDive;

/* Starts from the sheets of `known`. More effort, from 1 up, looks longer and settles more slowly.
 */
InlayDive *inlay_dive_new (const InlayCutRules *rules, const InlayPatternList *known, double effort,
                           InlayBatch *batch);
void inlay_dive_free (InlayDive *dive);

/* Does a little work, counted in the batch's. Returns FALSE once the dive is over. */
gboolean inlay_dive_step (InlayDive *dive, InlayBatch *batch);
/* Until the first sheet is settled, dives into one problem help each other. This takes in the
 * sheets that others have found, and returns those found here since it was last called. */
InlayPatternList *inlay_dive_exchange_columns (InlayDive *dive, const InlayPatternList *theirs,
                                               guint64 *work);
/* Of a dive that is over: its plan, in the order settled. */
InlayPatternList *inlay_dive_get_solution (const InlayDive *dive);
/* The sheets that were worth keeping before any was settled. */
InlayPatternList *inlay_dive_get_known (const InlayDive *dive);
