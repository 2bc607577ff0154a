/* The lists of a job that are edited in a grid. */

#pragma once

#include "app/grid/model/spec.h"

extern const InlayGridSpec inlay_pieces_spec;
extern const InlayGridSpec inlay_stock_spec;
extern const InlayGridSpec inlay_defects_spec;
/* This lists the defects of a bar. */
extern const InlayGridSpec inlay_knots_spec;
extern const InlayGridSpec inlay_corners_spec;

/* Suggests the names of the job's materials. */
void inlay_suggest_materials (const InlayJob *job, GArray *values);
/* Suggests each pair of material and thickness in the job. */
void inlay_suggest_boards (const InlayJob *job, GArray *values);
/* Returns whether the job has more than one material or thickness. */
gboolean inlay_job_mixes_materials (const InlayJob *job);

gboolean inlay_job_is_fill (const InlayJob *job);
gboolean inlay_job_is_not_roll (const InlayJob *job);
gboolean inlay_job_has_finished_sizes (const InlayJob *job);
