/* Telling that two paths lead to one file. */

#pragma once

#include <glib.h>

/* Through links too, and for files that do not exist yet. Never true of a device or a pipe. */
gboolean inlay_is_same_file (const char *one, const char *other);

/* Whether the path is "-", or leads to where standard output goes, as /dev/stdout does. */
gboolean inlay_is_standard_output (const char *path);

/* Whether writing to both paths would lose one output, or run both together on standard output. */
gboolean inlay_is_same_output (const char *one, const char *other);
