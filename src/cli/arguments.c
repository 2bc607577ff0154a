#include "config.h"

#include "cli/arguments.h"

#include <glib/gi18n.h>

#include "cli/console.h"
#include "io/import/drawing/drawing.h"

/* This is about three years, and far from overflowing the clock. */
#define MAX_SECONDS 100000000

gboolean
inlay_cli_misuse (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
  va_end (arguments);
  return FALSE;
}

/* GLib's own --help would hide the groups. */
G_NORETURN static void
exit_with_help (GOptionContext *context)
{
  char *help = g_option_context_get_help (context, FALSE, NULL);

  g_print ("%s", help);
  g_free (help);
  exit (inlay_console_finish (NULL) ? INLAY_EXIT_DONE : INLAY_EXIT_FAILED);
}

/* Values such as "-", "-2.5" and the columns "-,length,width" do not look like options. */
static gboolean
looks_like_option (const char *word)
{
  if (word[0] != '-' || word[1] == '\0')
    return FALSE;
  return word[1] == '-' || word[1 + strspn (word + 1, G_CSET_a_2_z G_CSET_A_2_Z)] == '\0';
}

/* GLib does not list the options of a context, so this parses the option alone. That turns on a
 * switch, as the whole command line is about to. */
static gboolean
needs_value (GOptionContext *context, const char *option)
{
  g_auto (GStrv) alone = g_strdupv ((char *[]){ (char *) "", (char *) option, NULL });
  g_autoptr (GError) error = NULL;

  g_option_context_parse_strv (context, &alone, &error);
  return g_error_matches (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE);
}

/* GLib takes any next word as an option's value, so "--pdf --json" would write a file "--json". */
static gboolean
check_values_are_given (GOptionContext *context, char *const *words, GError **error)
{
  for (guint i = 1; words[i] != NULL && !g_str_equal (words[i], "--"); i++)
    {
      const char *word = words[i], *next = words[i + 1];

      if (next != NULL && looks_like_option (word) && strchr (word, '=') == NULL
          && looks_like_option (next) && needs_value (context, word))
        /* Translators: such as "--pdf" and "--json", and then both again. */
        return inlay_cli_misuse (
            error, _ ("%s needs a value before “%s”. If that is the value, write %s=%s"), word,
            next, word, next);
    }
  return TRUE;
}

guint
inlay_cli_count_job_operands (char *const *operands)
{
  guint n_drawings = 0;

  while (operands[n_drawings] != NULL && inlay_drawing_has_suffix (operands[n_drawings]))
    n_drawings++;
  return MAX (n_drawings, 1);
}

gboolean
inlay_cli_parse (const InlayVerb *verb, GOptionContext *context, GStrv *arguments, GError **error)
{
  g_auto (GStrv) operands = NULL;
  gboolean help = FALSE;
  const GOptionEntry entries[] = {
    { "help", 'h', 0, G_OPTION_ARG_NONE, &help, _ ("Show this help") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, NULL);
  g_option_context_set_help_enabled (context, FALSE);
  if (!check_values_are_given (context, *arguments, error)
      || !g_option_context_parse_strv (context, arguments, error))
    return FALSE;
  if (help)
    exit_with_help (context);
  g_strfreev (*arguments);
  *arguments = operands != NULL ? g_steal_pointer (&operands) : g_new0 (char *, 1);

  guint n_joined = verb->joins_drawings ? inlay_cli_count_job_operands (*arguments) - 1 : 0;
  guint given = g_strv_length (*arguments) - n_joined;

  if (given > verb->n_operands)
    return inlay_cli_misuse (error, _ ("Unexpected argument “%s”"),
                             (*arguments)[n_joined + verb->n_operands]);
  if (given < verb->n_operands - verb->n_optional)
    /* Translators: a verb, such as "check", and its arguments, such as "JOB [PLAN]". */
    return inlay_cli_misuse (error, _ ("“%s” needs %s"), verb->name, _ (verb->operands));
  return TRUE;
}

gboolean
inlay_cli_parse_whole (const char *flag, const char *text, guint64 min, guint64 max,
                       guint64 *number, GError **error)
{
  if (text == NULL || g_ascii_string_to_unsigned (text, 10, min, max, number, NULL))
    return TRUE;
  return inlay_cli_misuse (error, _ ("%s takes a whole number from %llu to %llu, not “%s”"), flag,
                           (unsigned long long) min, (unsigned long long) max, text);
}

gboolean
inlay_cli_parse_seconds (const char *flag, const char *text, gint64 *microseconds, GError **error)
{
  if (text == NULL)
    return TRUE;

  char *end;
  /* g_strtod() takes both a point and the locale's decimal mark. */
  double seconds = g_strtod (text, &end);

  if (end == text || *end != '\0' || !(seconds >= 0 && seconds <= MAX_SECONDS))
    return inlay_cli_misuse (error, _ ("%s takes a number of seconds from 0 to %d, not “%s”"), flag,
                             MAX_SECONDS, text);
  *microseconds = (gint64) (seconds * G_USEC_PER_SEC);
  return TRUE;
}

gboolean
inlay_cli_parse_choice (const char *flag, const char *text, const char *const *choices,
                        guint *choice, GError **error)
{
  if (text == NULL)
    return TRUE;
  for (guint i = 0; choices[i] != NULL; i++)
    if (g_str_equal (text, choices[i]))
      {
        *choice = i;
        return TRUE;
      }

  g_autofree char *known = g_strjoinv (", ", (char **) choices);

  return inlay_cli_misuse (error, _ ("%s takes one of %s, not “%s”"), flag, known, text);
}

void
inlay_cli_add_group (GOptionContext *context, const char *heading, const GOptionEntry *entries)
{
  /* GLib translates the entries of a group, but not its heading in the full help. */
  GOptionGroup *group = g_option_group_new (heading, _ (heading), "", NULL, NULL);

  g_option_group_add_entries (group, entries);
  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  g_option_context_add_group (context, group);
}
