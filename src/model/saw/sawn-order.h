/* The order in which a sheet's pieces come off the saw. */

#pragma once

#include "model/plan.h"

typedef struct
{
  guint placement;
  guint cut; /* This step frees it, counted from 1. It is 0 if none does. */
} InlaySawnPiece;

/* Lists every placement once, as InlaySawnPiece. Those that no cut frees follow from left to right.
 */
GArray *inlay_sheet_sawn_order (const InlayJob *job, const InlaySheet *sheet);
