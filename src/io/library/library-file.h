/* Keeps the stock library on disk, where every window and process shares it. */

#pragma once

#include "io/library/library.h"

/* Returns the library's path in the user's data folder. */
char *inlay_library_default_path (void);

/* A file that is missing is an empty library. So is a damaged one, which is first set aside under
 * another name; `notice` then gets a message that says so. One from a newer Inlay is an error. */
InlayLibrary *inlay_library_load (const char *path, char **notice, GError **error);
/* Reads the library without waiting for its lock or changing any file. Returns NULL if it is
 * missing or cannot be understood. */
InlayLibrary *inlay_library_peek (const char *path);

typedef gboolean (*InlayLibraryChange) (InlayLibrary *library, gconstpointer data, GError **error);

/* Loads, changes and saves it while no one else can. If anything fails, the file stays as it was.
 */
gboolean inlay_library_update (const char *path, InlayLibraryChange change, gconstpointer data,
                               char **notice, GError **error);
