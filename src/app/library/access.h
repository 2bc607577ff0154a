/* The user's stock library, with any trouble shown over a window. */

#pragma once

#include <adwaita.h>

#include "io/library/library-file.h"

/* Loads the library. If that fails, it tells the user why and returns NULL. */
InlayLibrary *inlay_library_open (GtkWindow *parent);
/* Applies a change to the library on disk. The caller must show any error. */
gboolean inlay_library_change (GtkWindow *parent, InlayLibraryChange change, gconstpointer data,
                               GError **error);
