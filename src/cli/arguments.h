/* Reads the command line. Declare options as G_OPTION_ARG_FILENAME, which works in any locale. */

#pragma once

#include "cli/verbs/verbs.h"

/* Takes the options out of `arguments`, and leaves just the verb's operands. On --help it ends
 * the process. */
gboolean inlay_cli_parse (const InlayVerb *verb, GOptionContext *context, GStrv *arguments,
                          GError **error);

/* Returns how many operands at the start make one job: all that are named like drawings, or one. */
guint inlay_cli_count_job_operands (char *const *operands);

/* Sets a G_OPTION_ERROR and returns FALSE. */
gboolean inlay_cli_misuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Reads the value of `flag` as a whole number. A NULL `text` leaves `number` as it is. */
gboolean inlay_cli_parse_whole (const char *flag, const char *text, guint64 min, guint64 max,
                                guint64 *number, GError **error);
/* Reads the value of `flag` as seconds. A NULL `text` leaves `microseconds` as it is. */
gboolean inlay_cli_parse_seconds (const char *flag, const char *text, gint64 *microseconds,
                                  GError **error);
/* Finds the value of `flag` in `choices`, which ends with NULL. A NULL `text` leaves `choice` as it
 * is. */
gboolean inlay_cli_parse_choice (const char *flag, const char *text, const char *const *choices,
                                 guint *choice, GError **error);

/* Adds options under a heading in the help. All their texts are marked with N_(). */
void inlay_cli_add_group (GOptionContext *context, const char *heading,
                          const GOptionEntry *entries);
