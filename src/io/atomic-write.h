/* Writes a file so that either the old one or the new one is left, whatever happens. */

#pragma once

#include <gio/gio.h>

/* Replaces the file at the end of any links, and syncs it and its folder. A device, a pipe or a
 * descriptor such as /dev/stdout is written to instead. The error names the file and the cause. */
gboolean inlay_write_atomically (GFile *file, GBytes *contents, GError **error);
/* Finds out early what would make that fail for certain, such as a folder that is missing. */
gboolean inlay_check_writable (GFile *file, GError **error);
