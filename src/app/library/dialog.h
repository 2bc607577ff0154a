/* The stock library, edited in the same grid as a job's stock. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

/* Opens the dialog over the window of a job. */
void inlay_library_present (GtkWindow *parent, InlayDocument *document);
/* If the window's dialog has unsaved changes, asks what to do with them and returns TRUE. */
gboolean inlay_library_ask_about_changes (GtkWindow *parent);
