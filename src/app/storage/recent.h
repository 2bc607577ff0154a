/* The jobs last opened or saved. */

#pragma once

#include <gio/gio.h>

/* The settings key whose changes say that the list has. */
#define INLAY_RECENT_KEY "recent-files"

void inlay_recent_add (GFile *file);
/* GFile, the newest first, without those that are gone. */
GPtrArray *inlay_recent_list (void);

/* For people: "Kitchen.inlay", and "~/Jobs". */
char *inlay_file_display_name (GFile *file);
char *inlay_file_display_folder (GFile *file);
