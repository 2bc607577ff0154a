/* Hands files to the programs that the desktop has for them. */

#pragma once

#include <gtk/gtk.h>

/* Opens the file in its usual program. If that fails, a dialog over `parent` says why. */
void inlay_launch_file (GtkWindow *parent, GFile *file);
/* Opens the contents page of the manual. */
void inlay_launch_manual (GtkWindow *parent);
