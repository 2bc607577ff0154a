/* Jobs and plans that are named on the command line. */

#pragma once

#include "model/plan.h"

/* A valid job. Errors name the file. */
InlayJob *inlay_input_load_job (const char *path, GError **error);
/* A plan that keeps the job's rules, with its cuts. The file may be a job that holds a plan. */
InlayPlan *inlay_input_load_plan (const InlayJob *job, const char *path, GError **error);
