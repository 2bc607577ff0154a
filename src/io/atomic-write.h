/* Writing that leaves either the old file or the new one, whatever happens. */

#pragma once

#include <gio/gio.h>

/* The error names the file and the cause. */
gboolean inlay_write_atomically (GFile *file, GBytes *contents, GError **error);
/* Finds out early what would make that fail for certain, such as a folder that is missing. */
gboolean inlay_check_writable (GFile *file, GError **error);
