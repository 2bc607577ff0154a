/* A file is written in the lowest version of the format that can hold it, so that an earlier
 * release opens all that it can read rightly, and refuses the rest. */

#pragma once

#include "io/json/reader.h"

/* This release reads jobs and plans up to this version. */
#define INLAY_MAX_JOB_VERSION 2

/* Returns the version in which the job and its plan are written. */
guint inlay_job_format_version (const InlayJob *job);

/* Fails if the file is of version 2 and the object has one of the fields in the NULL-terminated
 * `names`, which that version defines and this release cannot honour. In version 1 they mean
 * nothing, and are kept like any unknown field. */
gboolean inlay_json_refuse_unsupported (const InlayJsonObject *object, const char *const *names);
