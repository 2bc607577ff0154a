#include "cli/input.h"

#include "io/json/job-file.h"
#include "io/read-file.h"
#include "model/cuts.h"
#include "model/validate.h"

InlayJob *
inlay_input_load_job (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (InlayJob) job = inlay_job_load (file, NULL, error);

  if (job == NULL || inlay_job_validate (job, error))
    return g_steal_pointer (&job);
  inlay_fail_in_file (error, file);
  return NULL;
}

InlayPlan *
inlay_input_load_plan (const InlayJob *job, const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (InlayPlan) plan = inlay_plan_load (job, file, error);

  if (plan == NULL)
    return NULL;
  if (!inlay_plan_validate (job, plan, error))
    {
      inlay_fail_in_file (error, file);
      return NULL;
    }
  inlay_plan_add_cuts (job, plan);
  return g_steal_pointer (&plan);
}
