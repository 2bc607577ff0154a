/* The jobs last opened or saved. */

#pragma once

#include <gio/gio.h>

/* This settings key changes whenever the list does. */
#define INLAY_RECENT_KEY "recent-files"

void inlay_recent_add (GFile *file);
/* Returns the GFile of each recent job that still exists, the newest first. */
GPtrArray *inlay_recent_list (void);

/* Returns the name to show for a file, such as "Kitchen.inlay". */
char *inlay_file_display_name (GFile *file);
/* Returns the name to show for the file's folder, such as "~/Jobs". */
char *inlay_file_display_folder (GFile *file);
