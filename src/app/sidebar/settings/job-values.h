/* The settings that are more than one member of the job: InlayField's `read` and `write`. */

#pragma once

#include "app/grid/model/field.h"

/* Among the kinds that have pieces. */
InlayFieldWriter inlay_job_write_kind;
/* Whether sizes are finished, or the allowance. The sizes in the list stay as they were typed. */
InlayFieldWriter inlay_job_write_finish;
/* Of the material, or the banding, that the field's id names. */
InlayFieldReader inlay_job_read_grained;
InlayFieldWriter inlay_job_write_grained;
InlayFieldReader inlay_job_read_band_price;
InlayFieldWriter inlay_job_write_band_price;

/* Each name once. The material without a name is among them. */
void inlay_job_list_materials (const InlayJob *job, GArray *values);
void inlay_job_list_bands (const InlayJob *job, GArray *values);
