/* Finds solid timber among the rows that have a width. Only the user knows whether it is bought in
 * bars of that cross-section, or ripped from wider boards. */

#pragma once

#include "io/import/state.h"

/* Lists the timber of a cut list in the result, or turns that of a stock list into bars, as far as
 * the option `timber` allows. */
void inlay_import_state_find_timber (InlayImportState *state, const InlayImportOptions *options);
