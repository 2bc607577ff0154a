/* The names of jobs, pieces and materials, as plain text in the user's language. The user's
 * own names in them have passed through inlay_isolate(), except for the job's title. */

#pragma once

#include "model/material/key.h"
#include "model/saw/cuts.h"

/* Returns the job's name, or "Cutting plan" if it has none. */
const char *inlay_job_title (const InlayJob *job);

/* Returns the piece's label, or a name such as "Piece 3" if it has none. */
char *inlay_piece_name (const InlayJob *job, guint row);
/* Returns the number by which drawings and tables refer to a row, such as "#3". */
char *inlay_piece_number (guint row);
/* Returns the size of the piece's bounds without a unit, such as "720 × 560", or its length if
 * it has no width. */
char *inlay_piece_size_format (const InlayPiece *piece, InlayUnit unit);
/* Returns the size of the piece's bounds with its unit, such as "720 × 560 mm". */
char *inlay_describe_piece_size (const InlayPiece *piece, InlayUnit unit);
/* Returns the size to saw with its unit, which for a piece of a bar is its length alone. */
char *inlay_describe_sawn_size (const InlayJob *job, guint row);
/* Tells whether some piece or sheet is no rectangle, or some piece has its own angles or may be
 * mirrored. */
gboolean inlay_job_has_outlines (const InlayJob *job);
/* Rounds a box that comes from an outline, and so has more digits than anyone can measure. */
InlayRect inlay_rect_round_measurable (InlayRect rect, InlayUnit unit);
/* Returns the unit's name for use in a sentence, where "in" would read as a preposition. */
const char *inlay_unit_in_sentence (InlayUnit unit);
/* Rounds down to what a tape shows: whole millimetres, or sixteenths of an inch. */
InlayLength inlay_length_round_down (InlayLength length, InlayUnit unit);
/* Rounds an offcut's size down in the same way. */
InlayRect inlay_offcut_round_down (InlayRect offcut, InlayUnit unit);
/* Lists the banded edges, as in "L1 L2: Oak 2 mm; W1: White 1 mm". Returns "" if there are none. */
char *inlay_describe_banding (const InlayPiece *piece, InlayUnit unit);
/* Returns a text such as "Birch 18 mm", or "" if there is neither a material nor a thickness. */
char *inlay_describe_material (const char *material, InlayLength thickness, InlayUnit unit);
/* Returns the same text for a key. That of a bar has its section, as in "Pine 38 × 89 mm". */
char *inlay_describe_material_key (InlayMaterialKey key, InlayUnit unit);

/* Joins those of the parts that are neither NULL nor empty with " · ". */
char *inlay_join_parts (const char *const *parts, guint n);
/* Calls inlay_join_parts() with its arguments as the parts. */
#define INLAY_JOIN_PARTS(...)                                                                      \
  inlay_join_parts ((const char *const[]){ __VA_ARGS__ },                                          \
                    G_N_ELEMENTS (((const char *const[]){ __VA_ARGS__ })))
