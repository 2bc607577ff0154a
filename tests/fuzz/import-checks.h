/* What must hold of any file that the importer is given. */

#pragma once

#include "fuzz/fuzz.h"
#include "io/import/report.h"
#include "io/json/job-file.h"

/* The preview describes a table even if it has faults. */
static inline void
check_report (GBytes *bytes, const InlayImportOptions *options)
{
  g_autoptr (InlaySource) source = inlay_source_new (bytes, options, NULL);
  g_autoptr (InlayImportResult) reading =
      source != NULL ? inlay_import_result_new (source, options, NULL) : NULL;
  g_auto (GStrv) lines = reading != NULL ? inlay_import_result_describe (reading) : NULL;

  for (char **line = lines; line != NULL && *line != NULL; line++)
    g_assert_true (g_utf8_validate (*line, -1, NULL));
}

static inline void
check_import (GBytes *bytes, InlayListKind list)
{
  InlayImportOptions options = { .list = list };
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) job = inlay_import_parse (bytes, &options, notices, &error);

  check_report (bytes, &options);
  assert_one_outcome (job != NULL, error);
  for (guint i = 0; i < notices->len; i++)
    g_assert_true (g_utf8_validate (notices->pdata[i], -1, NULL));
  if (job == NULL)
    return;

  /* Whatever is imported can be saved and opened again. */
  g_autoptr (GBytes) saved = inlay_job_serialise (job, NULL);
  g_autoptr (InlayJob) opened = inlay_job_parse (saved, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (opened->pieces->len, ==, job->pieces->len);
}
