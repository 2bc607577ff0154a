/* The user's stock library, with any trouble shown over a window. */

#pragma once

#include <adwaita.h>

#include "io/library/library-file.h"

/* NULL if it fails. */
InlayLibrary *inlay_library_open (GtkWindow *parent);
/* An error is left to the caller. */
gboolean inlay_library_change (GtkWindow *parent, InlayLibraryChange change, gconstpointer data,
                               GError **error);
void inlay_library_report (GtkWindow *parent, const char *heading, const char *text);
/* Presents a question whose answers are "cancel", the default, and "accept". The caller may add
 * more answers, and connects to "response". */
AdwMessageDialog *inlay_library_ask (GtkWindow *parent, const char *heading, const char *body,
                                     const char *cancel_label, const char *accept_label);
