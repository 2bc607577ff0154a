/* Reads the jobs and plans that the command line names. Errors name the file. */

#pragma once

#include "model/plan.h"

/* Adds the options that correct how a table is read, and those that set the stock and the saw. */
void inlay_input_add_options (GOptionContext *context);

/* Reads the job file, the table or the drawings that the operands start with, and applies the
 * options. The job has no unfinished rows, but may lack stock or pieces. */
InlayJob *inlay_input_read_job (char *const *operands, GError **error);
/* Works like inlay_input_read_job(), and checks that the job is ready to solve. */
InlayJob *inlay_input_load_operands (char *const *operands, GError **error);
/* Does the same for one file. */
InlayJob *inlay_input_load_job (const char *path, GError **error);
/* Reads and validates a plan, and adds its cuts. The file may be a job that holds a plan. */
InlayPlan *inlay_input_load_plan (const InlayJob *job, const char *path, GError **error);
/* Reads the operands JOB [PLAN]. Without PLAN, the plan is the one in the job's file. */
InlayPlan *inlay_input_load_job_and_plan (GStrv paths, InlayJob **job, GError **error);

/* Tells whether the file has been read, under any name. */
gboolean inlay_input_was_read (const char *path);
