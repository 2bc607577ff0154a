#include "solve/methods.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "model/check/saw-limits.h"
#include "model/outline.h"
#include "published/franck.h"
#include "published/gomez.h"
#include "published/illyes.h"
#include "published/lipnitskii.h"
#include "published/sergievskiy.h"
#include "solve/default-method.h"

static const InlayMethod *const methods[] = {
  &inlay_default_method,
  &inlay_lipnitskii_method,
  &inlay_sergievskiy_method,
  &inlay_gomez_method,
  &inlay_illyes_method,
  &inlay_franck_method,
  NULL,
};

const InlayMethod *const *
inlay_methods (void)
{
  return methods;
}

const InlayMethod *
inlay_method_find (const char *name, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  g_autofree char *shown = NULL;

  for (const InlayMethod *const *method = methods; *method != NULL; method++)
    {
      if (name == NULL || g_str_equal (name, (*method)->name))
        return *method;
      g_string_append_printf (known, "%s%s", known->len > 0 ? ", " : "", (*method)->name);
    }
  shown = g_utf8_make_valid (name, -1);
  g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING,
               _ ("Unknown method “%s”; the methods are: %s"), shown, known->str);
  return NULL;
}

static char *
find_refusal (const InlayMethod *method, const InlayJob *job)
{
  static const char *const wrong_goal[INLAY_N_GOALS] = {
    [INLAY_GOAL_CHEAPEST_STOCK] = N_ ("it does not solve jobs of the kind “sheets”"),
    [INLAY_GOAL_FILL] = N_ ("it does not solve jobs of the kind “fill”"),
    [INLAY_GOAL_SHORTEST_LENGTH] = N_ ("it does not solve jobs of the kind “roll”"),
    [INLAY_GOAL_SQUARES] = N_ ("it does not solve jobs of the kind “squares”"),
    [INLAY_GOAL_POINTS] = N_ ("it does not solve jobs of the kind “points”"),
  };

  if (!(method->goals & INLAY_GOAL_BIT (job->goal)))
    return g_strdup (_ (wrong_goal[job->goal]));
  if (method != &inlay_default_method && inlay_job_has_pieces (job))
    {
      if (inlay_job_has_bars (job))
        return g_strdup (_ ("it does not cut bars"));
      if (inlay_cutting_has_limits (&job->cutting))
        return g_strdup (_ ("it knows neither a narrowest strip nor a longest cut"));
      if (inlay_job_is_nested (job))
        return g_strdup (_ ("it only packs rectangles, and does not nest outlines"));
    }
  return method->refusal != NULL ? method->refusal (job) : NULL;
}

gboolean
inlay_method_accepts (const InlayMethod *method, const InlayJob *job, GError **error)
{
  g_autofree char *refusal = find_refusal (method, job);

  if (refusal != NULL)
    g_set_error (error, INLAY_ERROR, INLAY_ERROR_METHOD,
                 /* Translators: the second %s is a reason, such as "it does not solve jobs of…". */
                 _ ("The method “%s” cannot take this job: %s. The method “%s” can."), method->name,
                 refusal, inlay_default_method.name);
  return refusal == NULL;
}
