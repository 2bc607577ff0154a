/* What the preview says under its table: the doubts, then the faults, then the routine notices.
 *
 * Signal: settle (settled_by, column), when the user asks for the drop-down that settles a doubt.
 */

#pragma once

#include <gtk/gtk.h>

#include "io/import/drawing/parts/found.h"
#include "io/import/result.h"

#define INLAY_TYPE_IMPORT_NOTES (inlay_import_notes_get_type ())
G_DECLARE_FINAL_TYPE (InlayImportNotes, inlay_import_notes, INLAY, IMPORT_NOTES, GtkBox)

/* Replaces the notes with those of `reading`, of which it keeps nothing. */
void inlay_import_notes_show (InlayImportNotes *self, const InlayImportResult *reading);
/* Does the same for drawings. The signal then gives an InlayRemedyKind. */
void inlay_import_notes_show_found (InlayImportNotes *self, const InlayFoundParts *found);
