/* These read and write the settings that are not simply one member of the job. */

#pragma once

#include "app/grid/model/field.h"

/* Changes the goal to another that has pieces, and converts the stock to suit it. */
InlayFieldWriter inlay_job_write_goal;
/* Sets whether sizes are finished, or the allowance. The sizes in the list stay as they were
 * typed. */
InlayFieldWriter inlay_job_write_finish;
/* Reads whether the material that the field's id names has a grain. */
InlayFieldReader inlay_job_read_grained;
InlayFieldWriter inlay_job_write_grained;
/* Reads the price of the banding that the field's id names. */
InlayFieldReader inlay_job_read_band_price;
InlayFieldWriter inlay_job_write_band_price;

/* Lists each material once, including the one without a name. */
void inlay_job_list_materials (const InlayJob *job, GArray *values);
/* Lists each banding once. */
void inlay_job_list_bands (const InlayJob *job, GArray *values);

/* Reads the preset that the cutting settings match, counting from 1, or 0 if they match none. */
InlayFieldReader inlay_job_read_saw;
/* Applies that preset. A 0 changes nothing. */
InlayFieldWriter inlay_job_write_saw;
/* Reads the InlayPriority in force. */
InlayFieldReader inlay_job_read_priority;
/* Sets the InlayPriority. */
InlayFieldWriter inlay_job_write_priority;

/* Sets the edge weight of the potential, or refuses one that is out of range. */
InlayFieldWriter inlay_job_write_edge_weight;
/* Sets the exponent of the potential, or refuses one that is out of range. */
InlayFieldWriter inlay_job_write_exponent;
