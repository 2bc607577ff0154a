/* Standard output and standard error. Text is always UTF-8, whatever the locale. */

#pragma once

#include <glib.h>

/* Sets up g_print() and g_printerr(), and makes a closed pipe an error rather than a signal. */
void inlay_console_init (void);
/* Whether all that was printed has been written. */
gboolean inlay_console_finish (GError **error);

void inlay_console_print_bytes (GBytes *bytes);
/* A notice or an error: a line on standard error, behind the program's name. */
void inlay_console_tell (const char *message);
/* The same for something that can make the plan wrong. The line is marked "warning:", in colour on
 * a terminal unless NO_COLOR is set. */
void inlay_console_warn (const char *message);
