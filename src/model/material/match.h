/* Makes imported or typed rows agree with each other and with the job about their materials.
 * Each change adds a sentence to `notices`, which takes owned strings. */

#pragma once

#include "model/job.h"

/* Gives one spelling to all names that differ only in case or spaces. This suits a list that has
 * not met its stock yet, since the stock may still add a thickness to choose from. */
void inlay_job_merge_spellings (InlayJob *job, GPtrArray *notices);

/* Merges spellings, and fills in a missing thickness where the material has only one.
 *
 * `before` is the job before the rows came, or NULL if all rows are new. Its spellings are kept,
 * and a material that has gained no row since is left alone. Otherwise the stock's spelling wins.
 */
void inlay_job_match_materials (InlayJob *job, const InlayJob *before, GPtrArray *notices);
