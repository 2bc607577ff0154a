/* Edge banding as lists spell it. */

#pragma once

#include "io/import/state.h"

/* From a column for each edge ("ABS white (1 mm x 22 mm)", "x") or one for all ("2L 1W"). */
void inlay_row_bands (InlayImportState *reader, guint row, InlayPiece *piece);
