#include "engine/settings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"

struct InlaySettings
{
  const InlayParameter *parameters;
  double values[];
};

static const char *const switch_names[] = { "off", "on", NULL };

/* Returns the words that stand for the values, or NULL if the parameter is a number. */
static const char *const *
value_names (const InlayParameter *parameter)
{
  if (parameter->type == INLAY_PARAMETER_SWITCH)
    return switch_names;
  return parameter->type == INLAY_PARAMETER_CHOICE ? parameter->choices : NULL;
}

char *
inlay_parameter_format (const InlayParameter *parameter, double value)
{
  const char *const *names = value_names (parameter);
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (names != NULL)
    return g_strdup (names[(guint) value]);
  return g_strdup (g_ascii_formatd (text, sizeof text, "%.12g", value));
}

static gboolean
parse_word (const InlayParameter *parameter, const char *text, double *value, GError **error)
{
  const char *const *names = value_names (parameter);
  g_autofree char *list = NULL;

  for (guint i = 0; names[i] != NULL; i++)
    if (g_ascii_strcasecmp (names[i], text) == 0)
      {
        *value = i;
        return TRUE;
      }
  list = g_strjoinv (", ", (char **) names);
  g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING,
               _ ("The parameter “%s” must be one of %s, not “%s”"), parameter->name, list, text);
  return FALSE;
}

static gboolean
parse_number (const InlayParameter *parameter, const char *text, double *value, GError **error)
{
  gboolean whole = parameter->type == INLAY_PARAMETER_WHOLE;
  g_autofree char *least = inlay_parameter_format (parameter, parameter->min);
  g_autofree char *most = inlay_parameter_format (parameter, parameter->max);
  char *end;

  *value = g_ascii_strtod (text, &end);
  if (end != text && *end == '\0' && *value >= parameter->min && *value <= parameter->max
      && (!whole || *value == floor (*value)))
    return TRUE;
  g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING,
               whole ? _ ("The parameter “%s” must be a whole number from %s to %s, not “%s”")
                     : _ ("The parameter “%s” must be a number from %s to %s, not “%s”"),
               parameter->name, least, most, text);
  return FALSE;
}

static const InlayParameter *
find_parameter (const InlayParameter *parameters, const char *name)
{
  for (; parameters->name != NULL; parameters++)
    if (g_str_equal (parameters->name, name))
      return parameters;
  return NULL;
}

static gboolean
assign (InlaySettings *settings, const char *assignment, GError **error)
{
  g_autofree char *text = g_utf8_make_valid (assignment, -1);
  char *equals = strchr (text, '=');
  const InlayParameter *parameter;
  double *value;

  if (equals == NULL)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING,
                   _ ("The setting “%s” is not of the form NAME=VALUE"), text);
      return FALSE;
    }
  *equals = '\0';
  parameter = find_parameter (settings->parameters, text);
  if (parameter == NULL)
    {
      g_autoptr (GString) known = g_string_new (NULL);

      for (parameter = settings->parameters; parameter->name != NULL; parameter++)
        g_string_append_printf (known, "%s%s", known->len > 0 ? ", " : "", parameter->name);
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING,
                   _ ("Unknown parameter “%s”; this method has: %s"), text, known->str);
      return FALSE;
    }
  value = &settings->values[parameter - settings->parameters];
  return value_names (parameter) != NULL ? parse_word (parameter, equals + 1, value, error)
                                         : parse_number (parameter, equals + 1, value, error);
}

InlaySettings *
inlay_settings_new (const InlayParameter *parameters, const char *const *assignments,
                    GError **error)
{
  g_autoptr (InlaySettings) settings = NULL;
  guint n_parameters = 0;

  while (parameters[n_parameters].name != NULL)
    n_parameters++;
  settings = g_malloc (sizeof *settings + n_parameters * sizeof (double));
  settings->parameters = parameters;
  for (guint i = 0; i < n_parameters; i++)
    settings->values[i] = parameters[i].default_value;

  for (; assignments != NULL && *assignments != NULL; assignments++)
    if (!assign (settings, *assignments, error))
      return NULL;
  return g_steal_pointer (&settings);
}

void
inlay_settings_free (InlaySettings *settings)
{
  g_free (settings);
}

double
inlay_settings_get (const InlaySettings *settings, const char *name)
{
  const InlayParameter *parameter = find_parameter (settings->parameters, name);

  g_return_val_if_fail (parameter != NULL, 0);
  return settings->values[parameter - settings->parameters];
}
