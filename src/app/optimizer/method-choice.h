/* The method and the parameters that a job asks for. */

#pragma once

#include "solve/methods.h"

/* Returns the job's own method if that can take the job, and otherwise the default. */
const InlayMethod *inlay_chosen_method (const InlayJob *job);
/* Returns the job's NAME=VALUE settings, or NULL if its own method cannot take it. */
const char *const *inlay_chosen_settings (const InlayJob *job);
/* Returns the method and its settings for a legend, as in "gomez crossover=pmx". */
char *inlay_describe_choice (const InlayJob *job);

/* Returns a copy of the job that uses this method. */
InlayJob *inlay_job_with_method (const InlayJob *job, const InlayMethod *method);
/* Returns a copy of the job with this value. It keeps only values that differ from the defaults. */
InlayJob *inlay_job_with_parameter (const InlayJob *job, const InlayParameter *parameter,
                                    double value);
