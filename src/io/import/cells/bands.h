/* Reads edge banding as lists spell it. */

#pragma once

#include "io/import/state.h"

/* Reads the bands from a column for each edge ("ABS white (1 mm x 22 mm)", "x"), or from one for
 * all edges ("2L 1W"). */
void inlay_row_bands (InlayImportState *state, guint row, InlayPiece *piece);
