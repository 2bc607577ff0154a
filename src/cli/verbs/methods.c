/* inlay-cli methods */

#include "solve/methods.h"

#include <glib/gi18n.h>

#include "cli/arguments.h"
#include "io/json/fields.h"

static char *
describe_range (const InlayParameter *parameter)
{
  if (parameter->type == INLAY_PARAMETER_SWITCH)
    return g_strdup ("on|off");
  if (parameter->type == INLAY_PARAMETER_CHOICE)
    return g_strjoinv ("|", (char **) parameter->choices);

  g_autofree char *least = inlay_parameter_format (parameter, parameter->min);
  g_autofree char *most = inlay_parameter_format (parameter, parameter->max);

  return g_strdup_printf (_ ("%s to %s"), least, most);
}

static void
print_method (const InlayMethod *method)
{
  g_autoptr (GString) goals = g_string_new (NULL);

  for (InlayGoal goal = 0; goal < INLAY_N_GOALS; goal++)
    if (method->goals & INLAY_GOAL_BIT (goal))
      g_string_append_printf (goals, "%s%s", goals->len > 0 ? ", " : "", inlay_goal_names[goal]);
  g_print ("%s: %s\n  %s\n  ", method->name, _ (method->title), _ (method->description));
  g_print (_ ("Kinds of job: %s\n"), goals->str);

  for (const InlayParameter *parameter = method->parameters; parameter->name != NULL; parameter++)
    {
      g_autofree char *fallback = inlay_parameter_format (parameter, parameter->default_value);
      g_autofree char *range = describe_range (parameter);

      g_print ("  --set %s=%s  (%s)\n      %s\n", parameter->name, fallback, range,
               _ (parameter->help));
    }
}

static InlayExit
run (GOptionContext *context, GStrv *arguments, GError **error)
{
  if (!inlay_cli_parse (&inlay_verb_methods, context, arguments, error))
    return INLAY_EXIT_USAGE;
  for (const InlayMethod *const *method = inlay_methods (); *method != NULL; method++)
    {
      if (method != inlay_methods ())
        g_print ("\n");
      print_method (*method);
    }
  return INLAY_EXIT_DONE;
}

const InlayVerb inlay_verb_methods = {
  .name = "methods",
  .summary = N_ ("List the methods, and their parameters with defaults and ranges"),
  .run = run,
};
