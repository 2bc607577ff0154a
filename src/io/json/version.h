/* A file is written in the lowest version of the format that can hold it, so that an earlier
 * release opens all that it can read rightly, and refuses the rest. */

#pragma once

#include "io/json/reader.h"
#include "io/json/writer.h"

/* This release reads jobs, plans and stock libraries up to this version. */
#define INLAY_MAX_JOB_VERSION 2

/* Returns the version in which the job and its plan are written. */
guint inlay_job_format_version (const InlayJob *job);

/* Version 2 gives a meaning to these fields of a job. Each such list ends with NULL. */
extern const char *const inlay_version_2_job_names[];
/* Version 2 gives a meaning to these fields of a row of stock. */
extern const char *const inlay_version_2_stock_names[];
/* Version 2 gives a meaning to these fields of a piece. */
extern const char *const inlay_version_2_piece_names[];
/* Version 2 gives a meaning to these fields of a placement. */
extern const char *const inlay_version_2_placement_names[];

/* Ends an object with its unknown fields. A file of version 1 may have had fields of its own with
 * one of the `reserved` names. In a later version they are written with "version_1_" before the
 * name, so that they are neither lost nor misread. */
void inlay_json_end_row (InlayJsonWriter *writer, const char *extra, const char *const *reserved);
