/* Every keyboard shortcut, and the window that lists them. */

#pragma once

#include <gtk/gtk.h>

/* Binds the keys of all the actions that have any. */
void inlay_accelerators_install (GtkApplication *application);
GtkWindow *inlay_shortcuts_window_new (void);
