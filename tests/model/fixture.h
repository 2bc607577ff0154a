/* Jobs and plans written out in a test, as JSON with ' for ". */

#pragma once

#include "io/json/job-file.h"

#define MM INLAY_MILLIMETRE

/* `fields` are those of the job's object, without its braces. `plan` may be NULL. */
static inline InlayJob *
fixture_try (const char *fields, InlayPlan **plan, GError **error)
{
  char *text = g_strdelimit (g_strconcat ("{", fields, "}", NULL), "'", '"');
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));

  return inlay_job_parse (bytes, plan, error);
}

static inline InlayJob *
fixture_job (const char *fields, InlayPlan **plan)
{
  g_autoptr (GError) error = NULL;
  InlayJob *job = fixture_try (fields, plan, &error);

  g_assert_no_error (error);
  return job;
}

/* A NULL `message` says that there is no error. */
static inline void
assert_message (const GError *error, const char *message)
{
  g_assert_cmpstr (error != NULL ? error->message : NULL, ==, message);
}
