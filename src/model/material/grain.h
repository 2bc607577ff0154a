/* Which materials have a grain, and so which pieces may turn. */

#pragma once

#include "model/job.h"

/* Tells whether the material has a grain. One that the job does not list has none. */
gboolean inlay_material_is_grained (const InlayJob *job, const char *material);
/* Lists the material if need be, and applies the change. */
void inlay_job_set_grained (InlayJob *job, const char *material, gboolean grained);
/* Brings `rotate` up to date on each piece that follows its material. */
void inlay_job_apply_grain (InlayJob *job);
