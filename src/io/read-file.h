/* Reads a whole file in bounded memory. */

#pragma once

#include <gio/gio.h>

/* This leaves room for the most pieces, all banded, with their plan. */
#define INLAY_MAX_JOB_MEGABYTES 100

/* Refuses what is longer, an endless pipe or device included. The error names the file. */
GBytes *inlay_read_file (GFile *file, guint max_megabytes, GError **error);

/* Puts the name of the file before the error, and returns FALSE. */
gboolean inlay_fail_in_file (GError **error, GFile *file);
