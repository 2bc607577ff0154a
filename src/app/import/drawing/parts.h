/* The parts, sheets and broken outlines of drawings, each as a picture with its name and size.
 *
 * Signal: changed, when the user changes a quantity. */

#pragma once

#include <adwaita.h>

#include "io/import/drawing/parts/found.h"
#include "model/job.h"

#define INLAY_TYPE_DRAWING_PARTS (inlay_drawing_parts_get_type ())
G_DECLARE_FINAL_TYPE (InlayDrawingParts, inlay_drawing_parts, INLAY, DRAWING_PARTS, AdwBin)

/* Shows the job's rows with sizes in `unit`, after the broken outlines of `found`. It keeps a
 * reference to the job. Returns how many rows there was no room for. */
guint inlay_drawing_parts_show (InlayDrawingParts *self, InlayJob *job,
                                const InlayFoundParts *found, InlayUnit unit);
/* Returns a copy of that job with the user's quantities, and without the rows that are set to 0. */
InlayJob *inlay_drawing_parts_dup_job (InlayDrawingParts *self);
