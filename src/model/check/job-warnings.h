/* What is valid in a job, but probably not what its user meant. */

#pragma once

#include "model/job.h"

/* Returns a translated text for each doubtful thing: a kerf that suits another unit, a material
 * with two spellings or a thickness left open, and a group of one row. The list may be empty. */
GStrv inlay_job_list_warnings (const InlayJob *job);
