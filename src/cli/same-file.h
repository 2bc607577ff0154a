/* Finds out whether two paths lead to one file. */

#pragma once

#include <glib.h>

/* Compares two paths, following links. The file need not exist yet. The result is FALSE for a
 * device or a pipe. */
gboolean inlay_is_same_file (const char *one, const char *other);

/* Tells whether the path is "-", or leads to standard output as /dev/stdout does. */
gboolean inlay_is_standard_output (const char *path);

/* Tells whether writing to both paths would lose one output, or mix both on standard output. */
gboolean inlay_is_same_output (const char *one, const char *other);
