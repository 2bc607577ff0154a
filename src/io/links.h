/* Finds where a path leads through symbolic links. */

#pragma once

#include <glib.h>

/* Returns the path at the end of a chain of links, whether or not a file is there yet. The chain
 * also ends at a descriptor's path. For a loop it returns one of the links. */
char *inlay_follow_links (const char *path);

/* Tells whether the path stands for a file that some process holds open, as /proc/12/fd/1 does. */
gboolean inlay_is_descriptor_path (const char *path);

/* Returns N for this process's /dev/fd/N under any name of that folder, and -1 for other paths. */
int inlay_own_descriptor (const char *path);
