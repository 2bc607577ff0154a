/* What a search is doing and what it has gained, in the words of the workshop. */

#pragma once

#include "text/criteria.h"

/* Returns what a running search is after, such as "Trying to save a sheet". */
const char *inlay_describe_activity (const InlayJob *job, const InlayPlan *best,
                                     const InlayProgress *progress);
/* Returns how a plan differs from the first, such as "saved a sheet · 12 fewer cuts". It names
 * losses too, and is "" if the figures are the same. */
char *inlay_describe_gain (const InlayJob *job, const InlayPlanFigures *first,
                           const InlayPlanFigures *now);
