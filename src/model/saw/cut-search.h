/* Chooses, among the ways to saw a layout, the best for the job's priority. */

#pragma once

#include "model/plan.h"

/* Gives a guillotine sheet its cuts and offcuts. It changes nothing if no cuts free the pieces
 * within the job's limits. */
void inlay_sheet_search_cuts (const InlayJob *job, InlaySheet *sheet);
