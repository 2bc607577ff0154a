/* The lists of a job that are edited in a grid. */

#pragma once

#include "app/grid/model/spec.h"

extern const InlayGridSpec inlay_pieces_spec;
extern const InlayGridSpec inlay_stock_spec;
extern const InlayGridSpec inlay_defects_spec;
extern const InlayGridSpec inlay_corners_spec;

/* What the columns of pieces and of stock have in common. */
void inlay_suggest_materials (const InlayJob *job, GArray *values);
void inlay_suggest_boards (const InlayJob *job, GArray *values); /* material and thickness */
/* Whether there is more than one material or thickness to tell apart. */
gboolean inlay_job_mixes_materials (const InlayJob *job);

gboolean inlay_job_is_fill (const InlayJob *job);
gboolean inlay_job_is_not_roll (const InlayJob *job);
gboolean inlay_job_has_finished_sizes (const InlayJob *job);
