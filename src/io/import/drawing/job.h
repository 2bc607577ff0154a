/* Turns the parts that were found in drawings into a job. */

#pragma once

#include "io/import/drawing/parts/found.h"
#include "model/job.h"

/* This is the way that the grain runs on the page. A part's own grain line overrules it, unless
 * there is no grain at all. */
typedef enum
{
  INLAY_DRAWN_GRAIN_UNSTATED,
  INLAY_DRAWN_GRAIN_NONE,
  INLAY_DRAWN_GRAIN_HORIZONTAL,
  INLAY_DRAWN_GRAIN_VERTICAL,
} InlayDrawnGrain;

typedef struct
{
  gboolean as_stock;    /* Only sheets are wanted. If none is drawn, the parts are the sheets. */
  InlayUnit unit;       /* This is the unit of the job. */
  const char *material; /* It may be NULL. */
  InlayLength thickness;
  InlayDrawnGrain grain;
  GArray *angles; /* This and the next two are as in InlayPiece. */
  gboolean any_angle, mirror;
} InlayDrawingJobOptions;

/* Returns the unit that all in a GPtrArray of InlayDrawing share, or else millimetres. */
InlayUnit inlay_drawings_job_unit (const GPtrArray *drawings);
/* Returns a job with free cuts, in which the grain of every row runs along x. Copies that are drawn
 * turned get rows of their own where their angles would differ. What the user should know of this
 * is added to `found`. */
InlayJob *inlay_found_parts_make_job (InlayFoundParts *found, const InlayDrawingJobOptions *options,
                                      GError **error);
/* Returns a phrase such as "14 pieces of 5 shapes, the longest 600 × 400 mm". */
char *inlay_drawing_job_summarize (const InlayJob *job);
