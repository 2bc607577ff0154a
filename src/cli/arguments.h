/* Reading the command line. Declare options as G_OPTION_ARG_FILENAME, which any locale can take. */

#pragma once

#include "cli/verbs/verbs.h"

/* Takes the options out of `arguments`, and leaves just the verb's operands. On --help it ends
 * the process. */
gboolean inlay_cli_parse (const InlayVerb *verb, GOptionContext *context, GStrv *arguments,
                          GError **error);

/* Sets a G_OPTION_ERROR and returns FALSE. */
gboolean inlay_cli_misuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Each reads the value of `flag`, or leaves the result as it is if `text` is NULL. */
gboolean inlay_cli_parse_whole (const char *flag, const char *text, guint64 least, guint64 most,
                                guint64 *number, GError **error);
gboolean inlay_cli_parse_seconds (const char *flag, const char *text, gint64 *microseconds,
                                  GError **error);
/* `choices` ends with NULL, and `choice` gets an index into it. */
gboolean inlay_cli_parse_choice (const char *flag, const char *text, const char *const *choices,
                                 guint *choice, GError **error);

/* Adds options under a heading in the help. All their texts are marked with N_(). */
void inlay_cli_add_group (GOptionContext *context, const char *heading,
                          const GOptionEntry *entries);
