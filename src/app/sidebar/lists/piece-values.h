/* These read and write the columns of a piece that are not simply one of its members. */

#pragma once

#include "app/grid/model/field.h"

/* Reads the length or width at the field's offset, as a finished size if the job has those. */
InlayFieldReader inlay_piece_read_size;
/* Writes that length or width, and works out the sawn size. */
InlayFieldWriter inlay_piece_write_size;
/* Locks the length and width of a piece that has an outline. */
const char *inlay_piece_why_size_is_locked (gconstpointer row);
/* Reads the material, and its thickness too if the field is a layer. */
InlayFieldReader inlay_piece_read_material;
InlayFieldWriter inlay_piece_write_material;
/* Reads the band on the InlayEdge that the field's offset holds. */
InlayFieldReader inlay_piece_read_band;
InlayFieldWriter inlay_piece_write_band;

/* Gives a piece of `job` the sawn size with which it shows as it did in `before`. */
gboolean inlay_piece_keep_shown_size (const InlayJob *before, const InlayJob *job,
                                      InlayPiece *piece, GError **error);

/* Suggests the bands that the job already uses. */
void inlay_suggest_bands (const InlayJob *job, GArray *values);
