/* The preview of a table: its rows as they were understood, and the means to correct them. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"
#include "io/import/import.h"

/* Each shows the preview over `parent`. If the user accepts, the rows are added to the document's
 * list or replace it, as one undo step. A file is taken for a cut list, which can be changed. */
void inlay_import_present_file (GtkWindow *parent, InlayDocument *document, GFile *file);
void inlay_import_present_list (GtkWindow *parent, InlayDocument *document, GFile *file,
                                InlayListKind list);
/* For the clipboard and for dropped text. */
void inlay_import_present_text (GtkWindow *parent, InlayDocument *document, const char *text,
                                InlayListKind list);
