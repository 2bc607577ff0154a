/* The order in which a sheet's pieces come off the saw. */

#pragma once

#include "model/plan.h"

typedef struct
{
  guint placement;
  guint cut; /* the step that frees it, counted from 1; 0 if there is none */
} InlaySawnPiece;

/* Every placement once, as InlaySawnPiece. Those that no cut frees follow from left to right. */
GArray *inlay_sheet_sawn_order (const InlayJob *job, const InlaySheet *sheet);
