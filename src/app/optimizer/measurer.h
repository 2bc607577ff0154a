/* Works out the sawing and the offcuts of the plans in a timeline, which a search leaves without
 * cuts. It does so on a thread of its own, so that neither the search nor the window waits. */

#pragma once

#include "app/optimizer/record.h"

typedef struct InlayMeasurer InlayMeasurer;

/* Measures the record's present run, and calls `measured (data)` after adding figures to it. */
InlayMeasurer *inlay_measurer_new (InlayJob *job, InlayRecord *record, GHookFunc measured,
                                   gpointer data);
/* Drops any work in hand. Call it before the record forgets its timeline. */
void inlay_measurer_free (InlayMeasurer *self);

/* Measures some of the plans that have come, if that takes little time from the search. */
void inlay_measurer_poll (InlayMeasurer *self);
/* Measures the rest, now that the search is over. `result` is its last plan, with its cuts. */
void inlay_measurer_finish (InlayMeasurer *self, const InlayPlan *result);
