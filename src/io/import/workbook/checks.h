/* Reports what a spreadsheet leaves in a list: formulas that failed, and hidden rows and columns.
 */

#pragma once

#include "io/import/state.h"

/* Adds a fault for each failed formula that the list depends on. The rows must have been
 * classified. */
void inlay_import_state_check_formulas (InlayImportState *state);
/* Adds doubts about the hidden rows and columns that were read. The rows must have been read. */
void inlay_import_state_report_hidden (InlayImportState *state);
