#include "config.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/user-locale.h"
#include "cli/arguments.h"
#include "cli/console.h"

static const InlayVerb *const verbs[] = {
  &inlay_verb_solve,   &inlay_verb_import,  &inlay_verb_export,    &inlay_verb_check,
  &inlay_verb_methods, &inlay_verb_compare, &inlay_verb_reproduce,
};

static const InlayVerb *
find_verb (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (verbs); i++)
    if (g_strcmp0 (name, verbs[i]->name) == 0)
      return verbs[i];
  return NULL;
}

static char *
describe_call (const InlayVerb *verb)
{
  return g_strjoin (" ", verb->name, verb->n_operands > 0 ? _ (verb->operands) : NULL, NULL);
}

static void
print_help (void)
{
  g_print ("%s\n\n", _ ("Usage: inlay-cli VERB [OPTION…]"));
  g_print ("%s\n\n", _ ("Lays out pieces on sheets, bars and rolls with the least waste."));
  for (guint i = 0; i < G_N_ELEMENTS (verbs); i++)
    {
      g_autofree char *call = describe_call (verbs[i]);

      g_print ("  %s\n      %s\n", call, _ (verbs[i]->summary));
    }
  g_print ("\n%s\n", _ ("“inlay-cli VERB --help” lists the options of a verb, and\n"
                        "“inlay-cli --version” prints the version."));
  g_print ("\n%s\n  inlay-cli solve list.csv --stock 2440x1220 --kerf 3 --pdf plan.pdf\n",
           _ ("Example:"));
  g_print ("\n%s\n", _ ("Exit status: 0 done; 1 bad input, an invalid plan or a failed write;\n"
                        "2 wrong usage; 3 a plan was written, but pieces are left out."));
}

static InlayExit
run_verb (const InlayVerb *verb, char **words, GError **error)
{
  g_autofree char *program = g_strconcat ("inlay-cli ", verb->name, NULL);
  g_autoptr (GOptionContext) context =
      g_option_context_new (verb->n_operands > 0 ? _ (verb->operands) : NULL);
  g_auto (GStrv) arguments = g_strdupv (words);

  g_set_prgname (program);
  g_option_context_set_summary (context, _ (verb->summary));
  return verb->run (context, &arguments, error);
}

static InlayExit
run_without_verb (const char *word, GError **error)
{
  if (word == NULL)
    inlay_cli_misuse (error, _ ("A verb is needed, such as “solve”"));
  else if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, word))
    print_help ();
  else if (g_str_equal (word, "--version"))
    g_print ("inlay-cli %s\n", INLAY_VERSION);
  else
    inlay_cli_misuse (error, _ ("Unknown verb “%s”"), word);
  return INLAY_EXIT_DONE;
}

static InlayExit
report (const GError *error, const InlayVerb *verb)
{
  inlay_console_tell (error->message);
  if (error->domain != G_OPTION_ERROR && !g_error_matches (error, INLAY_ERROR, INLAY_ERROR_SETTING))
    return INLAY_EXIT_FAILED;

  g_autofree char *program = g_strjoin (" ", "inlay-cli", verb != NULL ? verb->name : NULL, NULL);

  g_printerr (_ ("Try “%s --help”.\n"), program);
  return INLAY_EXIT_USAGE;
}

int
main (int argc, char **argv)
{
  const char *word = argc > 1 ? argv[1] : NULL;
  const InlayVerb *verb = find_verb (word);
  g_autoptr (GError) error = NULL;

  inlay_locale_init ();
  inlay_console_init ();

  InlayExit status =
      verb != NULL ? run_verb (verb, argv + 1, &error) : run_without_verb (word, &error);

  if (error != NULL || !inlay_console_finish (&error))
    status = report (error, verb);
  return (int) status;
}
