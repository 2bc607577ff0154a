/* Reads and writes jobs and plans as JSON. Errors from the functions that take a file name it. */

#pragma once

#include <gio/gio.h>

#include "model/plan.h"

/* Tells whether the content is meant as JSON rather than as a table. */
gboolean inlay_is_job_data (GBytes *bytes);

/* `plan`, if not NULL, gets the plan saved in the job, or NULL. A job may be unfinished (no stock
 * yet, half a polygon) and its plan outdated: see model/check/validate.h. */
InlayJob *inlay_job_parse (GBytes *bytes, InlayPlan **plan, GError **error);
InlayJob *inlay_job_load (GFile *file, InlayPlan **plan, GError **error);
/* Returns a notice that names the fields that were not understood, as they may be misspelt; or
 * NULL. */
char *inlay_job_describe_unknown_fields (const InlayJob *job);
/* `plan` may be NULL. */
GBytes *inlay_job_serialise (const InlayJob *job, const InlayPlan *plan);
gboolean inlay_job_save (const InlayJob *job, const InlayPlan *plan, GFile *file, GError **error);

InlayPlan *inlay_plan_load (const InlayJob *job, GFile *file, GError **error);
GBytes *inlay_plan_serialise (const InlayJob *job, const InlayPlan *plan);
