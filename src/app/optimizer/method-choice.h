/* The method and the parameters that a job asks for. */

#pragma once

#include "solve/methods.h"

/* The job's own choice if that can take the job, and otherwise the default. */
const InlayMethod *inlay_chosen_method (const InlayJob *job);
/* Its NAME=VALUE settings; NULL if the job's choice does not apply. */
const char *const *inlay_chosen_settings (const InlayJob *job);
/* For a legend: "gomez crossover=pmx". */
char *inlay_describe_choice (const InlayJob *job);

/* Each returns a changed copy. Only values that differ from the method's own are kept. */
InlayJob *inlay_job_with_method (const InlayJob *job, const InlayMethod *method);
InlayJob *inlay_job_with_parameter (const InlayJob *job, const InlayParameter *parameter,
                                    double value);
