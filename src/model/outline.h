/* The outlines of pieces and sheets, and the ways in which a piece may be turned. */

#pragma once

#include "model/plan.h"

/* A size that a file gives beside an outline may have been rounded by this many nanometres. */
#define INLAY_SIZE_TOLERANCE G_GINT64_CONSTANT (50000)

/* Gives the piece a copy of the shape, and the size of the box around it. The copy's corners are
 * rounded to whole nanometres, so that it is saved exactly. NULL makes the piece a rectangle. */
void inlay_piece_set_shape (InlayPiece *piece, const InlayShape *shape);
/* Does the same for a sheet, whose shape is in the plan's coordinates. Its size then reaches from
 * the origin to the far sides of the shape. */
void inlay_stock_set_shape (InlayStock *stock, const InlayShape *shape);
/* Returns a new reference to the piece's shape, or a new rectangle if it has none. */
InlayShape *inlay_piece_true_shape (const InlayPiece *piece);
/* Returns the shape of a placed piece, in the plan's coordinates. */
InlayShape *inlay_placement_shape (const InlayJob *job, const InlayPlacement *placement);

/* Tells whether the piece may be turned by this many degrees anticlockwise. */
gboolean inlay_piece_may_turn (const InlayPiece *piece, double angle);
/* Returns the doubles by which the piece may turn, or NULL if it may take any angle. */
GArray *inlay_piece_list_angles (const InlayPiece *piece);
/* Tells whether the piece has an outline, angles of its own, or leave to be mirrored. */
gboolean inlay_piece_has_shape_fields (const InlayPiece *piece);
/* Tells whether the piece is placed by its true shape. That takes free cuts, on a sheet or roll. */
gboolean inlay_piece_is_nested (const InlayJob *job, const InlayPiece *piece);
/* Tells whether some wanted piece is nested, or some sheet is irregular. */
gboolean inlay_job_is_nested (const InlayJob *job);

/* A blank is the box around a piece, which is placed like any rectangle. */
typedef struct
{
  /* These are the angles at which the blank's length lies along x and along y. Each is NAN if the
   * piece may not lie that way. */
  double along, across;
} InlayBlankAngles;

/* Finds the quarter turns that the piece's blank may take. */
InlayBlankAngles inlay_piece_blank_angles (const InlayPiece *piece);
/* Turns the piece into the plain rectangle of its blank, lying the first way that it may.
 * The piece must be able to lie one way or the other. */
void inlay_piece_make_blank (InlayPiece *piece);
/* Returns the angle of a piece whose blank, made by inlay_piece_make_blank(), is placed as it lies
 * or turned a quarter. */
double inlay_piece_blank_angle (const InlayPiece *piece, gboolean rotated);
