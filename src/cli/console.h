/* Standard output and standard error. Text is always UTF-8, whatever the locale. */

#pragma once

#include <glib.h>

/* Sets up g_print() and g_printerr(), and makes a closed pipe an error rather than a signal. */
void inlay_console_init (void);
/* Fails if anything that was printed could not be written. */
gboolean inlay_console_finish (GError **error);

/* Writes the bytes to standard output as they are. */
void inlay_console_print_bytes (GBytes *bytes);
/* Prints a notice or an error as one line on standard error, behind the program's name. */
void inlay_console_tell (const char *message);
/* Prints a line about something that can make the plan wrong. It is marked "warning:", in colour on
 * a terminal unless NO_COLOR is set. */
void inlay_console_warn (const char *message);

/* Tells whether standard error is a terminal that can show a line of progress. */
gboolean inlay_console_has_status_line (void);
/* Replaces that line, or wipes it if `text` is NULL. */
void inlay_console_show_status (const char *text);
