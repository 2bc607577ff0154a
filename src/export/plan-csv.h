/* A plan as tables for spreadsheets and machines. docs/workshop.md lists the columns. */

#pragma once

#include "model/plan.h"

/* A row for each single piece, in the order sawn. */
GBytes *inlay_parts_csv (const InlayJob *job, const InlayPlan *plan);
/* A row for each cut of each distinct sheet, trim cuts included. */
GBytes *inlay_cuts_csv (const InlayJob *job, const InlayPlan *plan);
