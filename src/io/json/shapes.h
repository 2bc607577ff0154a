/* Reads and writes the fields of a job that hold outlines and angles. */

#pragma once

#include "io/json/reader.h"
#include "io/json/writer.h"

/* Takes a piece's outline, holes, marks, angles and mirroring. Its size must have been read. */
gboolean inlay_json_take_piece_shape (InlayJsonObject *object, InlayPiece *piece);
/* Takes the outline and holes of a sheet. Its size must have been read. */
gboolean inlay_json_take_stock_shape (InlayJsonObject *object, InlayStock *stock);

/* Writes the outline, holes and marks of a shape, which may be NULL. */
void inlay_json_put_shape (InlayJsonWriter *writer, const InlayShape *shape);
/* Writes a piece's angles and mirroring, where they are not the defaults. */
void inlay_json_put_angles (InlayJsonWriter *writer, const InlayPiece *piece);
