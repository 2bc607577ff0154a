#include "cli/compare/configurations.h"

#include <glib/gi18n.h>

#include "base/error.h"

/* Nobody would read more rows, and the limit keeps a slip from multiplying into millions. */
#define MAX_CONFIGURATIONS 1000

static void
configuration_free (gpointer data)
{
  InlayConfiguration *configuration = data;

  g_strfreev (configuration->settings);
  g_free (configuration->label);
  g_free (configuration);
}

static GPtrArray *
find_methods (const InlayJob *job, const char *const *names, GError **error)
{
  g_autoptr (GPtrArray) methods = g_ptr_array_new ();

  for (const InlayMethod *const *method = inlay_methods (); names == NULL && *method != NULL;
       method++)
    if (inlay_method_accepts (*method, job, NULL))
      g_ptr_array_add (methods, (gpointer) *method);
  for (; names != NULL && *names != NULL; names++)
    {
      g_auto (GStrv) words = g_strsplit (*names, ",", -1);

      /* An empty list is an empty name. */
      for (guint i = 0; i == 0 || i < g_strv_length (words); i++)
        {
          const InlayMethod *method = inlay_method_find (words[i] != NULL ? words[i] : "", error);

          if (method == NULL || !inlay_method_accepts (method, job, error))
            return NULL;
          g_ptr_array_add (methods, (gpointer) method);
        }
    }
  return g_steal_pointer (&methods);
}

static gboolean
starts_with (const char *text, const char *word, char mark)
{
  return g_str_has_prefix (text, word) && text[strlen (word)] == mark;
}

static const char *
without_method (const char *line, const InlayMethod *method)
{
  return starts_with (line, method->name, '.') ? line + strlen (method->name) + 1 : line;
}

static gboolean
applies_to (const char *line, const InlayMethod *method)
{
  for (const InlayParameter *parameter = method->parameters; parameter->name != NULL; parameter++)
    if (starts_with (without_method (line, method), parameter->name, '='))
      return TRUE;
  return FALSE;
}

static gboolean
check_line (const char *line, const GPtrArray *methods, GError **error)
{
  const InlayMethod *named = methods->pdata[methods->len - 1];

  for (guint i = 0; i < methods->len; i++)
    {
      if (applies_to (line, methods->pdata[i]))
        return TRUE;
      if (without_method (line, methods->pdata[i]) != line)
        named = methods->pdata[i];
    }

  /* The method's own refusal lists its parameters. */
  const char *alone[] = { without_method (line, named), NULL };

  inlay_settings_free (inlay_settings_new (named->parameters, alone, error));
  return inlay_fail_in (error, "%s", named->name);
}

static gboolean
add_configuration (GPtrArray *configurations, const InlayConfiguration *draft, GError **error)
{
  g_autoptr (InlaySettings) settings =
      inlay_settings_new (draft->method->parameters, (const char *const *) draft->settings, error);
  InlayConfiguration configuration = *draft;

  if (settings == NULL)
    return inlay_fail_in (error, "%s", draft->method->name);
  if (configurations->len == MAX_CONFIGURATIONS)
    return inlay_fail (error, INLAY_ERROR_LIMIT,
                       _ ("The limit is %u combinations of methods and values"),
                       MAX_CONFIGURATIONS);
  configuration.settings = g_strdupv (draft->settings);
  configuration.label = g_strdup (draft->label);
  g_ptr_array_add (configurations, g_memdup2 (&configuration, sizeof configuration));
  return TRUE;
}

/* Adds a configuration for each combination of the remaining lines of `grid`. `draft` has `depth`
 * settings so far, and room for one from each line. */
static gboolean
expand (GPtrArray *configurations, InlayConfiguration draft, guint depth, const char *const *grid,
        GError **error)
{
  while (grid != NULL && *grid != NULL && !applies_to (*grid, draft.method))
    grid++;
  draft.settings[depth] = NULL;
  if (grid == NULL || *grid == NULL)
    return add_configuration (configurations, &draft, error);

  g_auto (GStrv) sides = g_strsplit (without_method (*grid, draft.method), "=", 2);
  g_auto (GStrv) values = g_strsplit (sides[1], ",", -1);
  guint n_values = g_strv_length (values);

  for (guint i = 0; i < MAX (n_values, 1); i++)
    {
      g_autofree char *setting = g_strconcat (sides[0], "=", values[i], NULL);
      g_autofree char *label = g_strjoin (" ", draft.label, n_values > 1 ? setting : NULL, NULL);

      draft.settings[depth] = setting;
      if (!expand (configurations, (InlayConfiguration){ draft.method, draft.settings, label },
                   depth + 1, grid + 1, error))
        return FALSE;
    }
  return TRUE;
}

GPtrArray *
inlay_configurations_new (const InlayJob *job, const char *const *names, const char *const *grid,
                          GError **error)
{
  g_autoptr (GPtrArray) methods = find_methods (job, names, error);
  g_autoptr (GPtrArray) configurations = g_ptr_array_new_with_free_func (configuration_free);
  guint n_lines = grid != NULL ? g_strv_length ((GStrv) grid) : 0;
  g_autofree char **settings = g_new (char *, n_lines + 1);

  if (methods == NULL)
    return NULL;
  for (guint i = 0; i < n_lines; i++)
    if (!check_line (grid[i], methods, error))
      return NULL;
  for (guint i = 0; i < methods->len; i++)
    {
      const InlayMethod *method = methods->pdata[i];

      if (!expand (configurations, (InlayConfiguration){ method, settings, (char *) method->name },
                   0, grid, error))
        return NULL;
    }
  return g_steal_pointer (&configurations);
}
