/* Jobs and plans that are named on the command line. Errors name the file. */

#pragma once

#include "model/plan.h"

/* Adds the options that correct how a table is read, and those that set the stock and the saw. */
void inlay_input_add_options (GOptionContext *context);

/* A job file or a table, under those options. The job may still lack stock or pieces. */
InlayJob *inlay_input_read_job (const char *path, GError **error);
/* The same, but ready to solve. */
InlayJob *inlay_input_load_job (const char *path, GError **error);
/* A plan that keeps the job's rules, with its cuts. The file may be a job that holds a plan. */
InlayPlan *inlay_input_load_plan (const InlayJob *job, const char *path, GError **error);
/* From the operands JOB [PLAN]. Without the second, the plan is the one in the job's file. */
InlayPlan *inlay_input_load_job_and_plan (GStrv paths, InlayJob **job, GError **error);

/* Whether the file is one that was read, under whatever name. */
gboolean inlay_input_was_read (const char *path);
