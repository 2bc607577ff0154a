/* Reading a whole file in bounded memory. */

#pragma once

#include <gio/gio.h>

/* Room for the most pieces, all banded, with their plan. */
#define INLAY_MAX_JOB_MEGABYTES 100

/* Refuses what is longer, an endless pipe or device included. The error names the file. */
GBytes *inlay_read_file (GFile *file, guint most_megabytes, GError **error);

/* Puts the name of the file before the error, and returns FALSE. */
gboolean inlay_fail_in_file (GError **error, GFile *file);
