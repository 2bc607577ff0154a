/* The preview of drawings: their parts as they were understood, and the means to correct them. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"
#include "io/import/import.h"

/* Gets the parent of the preview, once the parts are in its document. */
typedef void (*InlayDrawingsImported) (GtkWindow *parent);

/* Shows one preview over `parent` for a GPtrArray of GFile, which must not change afterwards. If
 * the user accepts, the rows are added to the document's list or replace it, as one undo step.
 * With `imported`, which may be NULL, drawings that raise no doubt are accepted unasked. */
void inlay_import_present_drawings (GtkWindow *parent, InlayDocument *document, GPtrArray *files,
                                    InlayListKind list, InlayDrawingsImported imported);
/* Moves the files that are named like drawings to a new array, which may stay empty. */
GPtrArray *inlay_import_take_drawings (GPtrArray *files);
