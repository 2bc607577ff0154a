/* A private X display, and a private home for everything that the application stores. */

#pragma once

#include <gio/gio.h>

/* Before anything else reads the environment. The server ends when the test program does. */
void ui_display_start (void);
void ui_display_stop (void);

/* What it launches ends when the test program does, however that ends. */
GSubprocessLauncher *ui_launcher_new (GSubprocessFlags flags);

/* A path in a folder that is removed in the end. */
char *ui_scratch_path (const char *name);
