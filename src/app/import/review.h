/* Tells the user how a list was read when it has skipped the preview. */

#pragma once

#include <adwaita.h>

#include "io/import/result.h"

/* Returns a modal dialog over `parent` with the doubts and notices of a cut list, or NULL if it has
 * none. The response "correct" asks for the preview. The dialog keeps nothing of `reading`. */
AdwMessageDialog *inlay_import_review_new (GtkWindow *parent, const InlayImportResult *reading);
