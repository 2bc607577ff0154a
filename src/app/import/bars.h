/* The bars that a cut list needs: a usual length for each cross-section, which the user can change.
 *
 * Signal: changed, when the user chooses another length. */

#pragma once

#include <adwaita.h>

#include "io/import/result.h"

#define INLAY_TYPE_IMPORT_BARS (inlay_import_bars_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportBars, inlay_import_bars, INLAY, IMPORT_BARS, AdwBin)

/* Offers bars for the sections of a new reading. `current` is the job that the rows are for. The
 * widget hides itself if there are none. */
void inlay_import_bars_show (InlayImportBars *self, const InlayImportResult *reading,
                             const InlayJob *current);
/* Gives the job of that reading the chosen bars, in place of those that it gave before. */
void inlay_import_bars_apply (InlayImportBars *self, InlayJob *job);

/* Gives the reading's job the bars that the widget would offer first, and adds a notice. */
void inlay_import_add_usual_bars (InlayImportResult *reading);
