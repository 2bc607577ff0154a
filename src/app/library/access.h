/* The user's stock library, with any trouble shown over a window. */

#pragma once

#include <adwaita.h>

#include "io/library/library-file.h"

/* NULL if it fails. */
InlayLibrary *inlay_library_open (GtkWindow *parent);
/* An error is left to the caller. */
gboolean inlay_library_change (GtkWindow *parent, InlayLibraryChange change, gconstpointer data,
                               GError **error);
