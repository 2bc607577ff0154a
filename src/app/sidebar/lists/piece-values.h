/* The columns of a piece that are more than one member of it: InlayField's `read` and `write`. */

#pragma once

#include "app/grid/model/field.h"

/* The length or width at the field's offset, finished if the job has finished sizes. */
InlayFieldReader inlay_piece_read_size;
InlayFieldWriter inlay_piece_write_size;
/* Ticked if the piece may not turn. */
InlayFieldReader inlay_piece_read_grain;
InlayFieldWriter inlay_piece_write_grain;
/* With the thickness, if the field is a layer. */
InlayFieldReader inlay_piece_read_material;
InlayFieldWriter inlay_piece_write_material;
/* The field's offset is the InlayEdge. */
InlayFieldReader inlay_piece_read_band;
InlayFieldWriter inlay_piece_write_band;

/* Gives a piece of `job` the sawn size with which it shows as it did in `before`. */
gboolean inlay_piece_keep_shown_size (const InlayJob *before, const InlayJob *job,
                                      InlayPiece *piece, GError **error);

void inlay_suggest_bands (const InlayJob *job, GArray *values);
