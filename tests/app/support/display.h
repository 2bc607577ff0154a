/* A private X display, and a private home for everything that the application stores. */

#pragma once

#include <gio/gio.h>

/* Starts an X server that ends with the test program. Call it before anything reads the
 * environment. */
void ui_display_start (void);
void ui_display_stop (void);

/* Returns a launcher whose processes end when the test program does, however that ends. */
GSubprocessLauncher *ui_launcher_new (GSubprocessFlags flags);

/* Returns a path in a folder that is removed when the tests end. */
char *ui_scratch_path (const char *name);
