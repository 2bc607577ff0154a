#include "cli/console.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "base/text.h"

#define BOLD_YELLOW "\033[1;33m"
#define PLAIN "\033[0m"
#define WIPE_LINE "\r\033[K"
/* A line that wrapped could not be wiped. */
#define WITHOUT_WRAPPING "\033[?7l%s\033[?7h"

static int output_failure; /* the errno of the first write that failed */

static void
write_output (const void *data, gsize size)
{
  if ((fwrite (data, 1, size, stdout) != size || fflush (stdout) != 0) && output_failure == 0)
    output_failure = errno;
}

static void
print_output (const char *text)
{
  write_output (text, strlen (text));
}

static void
print_error (const char *text)
{
  (void) fputs (text, stderr);
}

void
inlay_console_init (void)
{
  g_set_print_handler (print_output);
  g_set_printerr_handler (print_error);
  (void) signal (SIGPIPE, SIG_IGN);
  /* A file that grows past the size limit should also give an error rather than a signal. */
  (void) signal (SIGXFSZ, SIG_IGN);
}

gboolean
inlay_console_finish (GError **error)
{
  if (output_failure != 0)
    g_set_error (error, G_IO_ERROR, g_io_error_from_errno (output_failure),
                 _ ("Cannot write to standard output: %s"), g_strerror (output_failure));
  return output_failure == 0;
}

void
inlay_console_print_bytes (GBytes *bytes)
{
  write_output (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

void
inlay_console_tell (const char *message)
{
  /* Messages quote names and arguments, which must not steer the terminal. */
  g_autofree char *line = inlay_text_on_one_line (message);

  g_printerr ("inlay-cli: %s\n", line);
}

gboolean
inlay_console_has_status_line (void)
{
  return isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

void
inlay_console_show_status (const char *text)
{
  g_autofree char *line = text != NULL ? inlay_text_on_one_line (text) : NULL;

  if (line != NULL)
    g_printerr (WIPE_LINE WITHOUT_WRAPPING, line);
  else
    g_printerr (WIPE_LINE);
}

/* Tells whether standard error is a terminal whose user has not turned colour off. */
static gboolean
may_use_colour (void)
{
  const char *no_color = g_getenv ("NO_COLOR");

  return inlay_console_has_status_line () && (no_color == NULL || *no_color == '\0');
}

void
inlay_console_warn (const char *message)
{
  g_autofree char *line = inlay_text_on_one_line (message);
  const gboolean colour = may_use_colour ();

  /* Translators: This starts a line on the terminal, as in "inlay-cli: warning: …". */
  const char *prefix = _ ("warning:");

  g_printerr ("inlay-cli: %s%s%s %s\n", colour ? BOLD_YELLOW : "", prefix, colour ? PLAIN : "",
              line);
}
