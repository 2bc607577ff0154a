/* The preview of a table: its rows as they were understood, and the means to correct them. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"
#include "io/import/import.h"

/* Shows the preview of a file over `parent`. If the user accepts, the rows are added to the
 * document's list or replace it, as one undo step. */
void inlay_import_present_file (GtkWindow *parent, InlayDocument *document, GFile *file,
                                InlayListKind list);
/* Shows the same preview for text that was pasted or dropped. */
void inlay_import_present_text (GtkWindow *parent, InlayDocument *document, const char *text,
                                InlayListKind list);
