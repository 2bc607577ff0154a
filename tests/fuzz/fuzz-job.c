#include "fuzz/fuzz.h"
#include "io/json/job-file.h"
#include "model/check/validate.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = inlay_job_parse (bytes, &plan, &error);

  assert_one_outcome (job != NULL, error);
  if (job == NULL)
    return 0;

  gboolean has_valid_plan =
      inlay_job_validate (job, NULL) && plan != NULL && inlay_plan_validate (job, plan, NULL);
  g_autoptr (GBytes) saved = inlay_job_serialise (job, has_valid_plan ? plan : NULL);
  g_autoptr (InlayJob) opened = inlay_job_parse (saved, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (opened->pieces->len, ==, job->pieces->len);
  return 0;
}
