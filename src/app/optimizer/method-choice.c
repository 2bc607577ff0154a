#include "app/optimizer/method-choice.h"

const InlayMethod *
inlay_chosen_method (const InlayJob *job)
{
  const InlayMethod *method = inlay_method_find (job->method, NULL);

  return method != NULL && inlay_method_accepts (method, job, NULL) ? method : inlay_methods ()[0];
}

const char *const *
inlay_chosen_settings (const InlayJob *job)
{
  if (inlay_chosen_method (job) != inlay_method_find (job->method, NULL))
    return NULL;
  return (const char *const *) job->settings;
}

char *
inlay_describe_choice (const InlayJob *job)
{
  const char *const *settings = inlay_chosen_settings (job);
  GString *text = g_string_new (inlay_chosen_method (job)->name);

  for (guint i = 0; settings != NULL && settings[i] != NULL; i++)
    g_string_append_printf (text, " %s", settings[i]);
  return g_string_free (text, FALSE);
}

InlayJob *
inlay_job_with_method (const InlayJob *job, const InlayMethod *method)
{
  InlayJob *copy = inlay_job_copy (job);

  g_free (copy->method);
  copy->method = method != inlay_methods ()[0] ? g_strdup (method->name) : NULL;
  g_clear_pointer (&copy->settings, g_strfreev);
  return copy;
}

InlayJob *
inlay_job_with_parameter (const InlayJob *job, const InlayParameter *parameter, double value)
{
  const char *const *old = inlay_chosen_settings (job);
  InlayJob *copy = inlay_job_with_method (job, inlay_chosen_method (job));
  g_autoptr (GStrvBuilder) settings = g_strv_builder_new ();
  g_autofree char *prefix = g_strconcat (parameter->name, "=", NULL);
  g_autofree char *text = inlay_parameter_format (parameter, value);
  g_autofree char *assignment = g_strconcat (prefix, text, NULL);

  for (guint i = 0; old != NULL && old[i] != NULL; i++)
    if (!g_str_has_prefix (old[i], prefix))
      g_strv_builder_add (settings, old[i]);
  if (value != parameter->default_value)
    g_strv_builder_add (settings, assignment);
  copy->settings = g_strv_builder_end (settings);
  return copy;
}
