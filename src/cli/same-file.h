/* Telling that two paths lead to one file. */

#pragma once

#include <glib.h>

/* Through links too, and for files that do not exist yet. Never true of a device or a pipe. */
gboolean inlay_is_same_file (const char *one, const char *other);
