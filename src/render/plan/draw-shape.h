/* Draws the true shape of a piece, anywhere and at any angle. */

#pragma once

#include "model/plan.h"
#include "render/plan/draw-piece.h"

/* A pose says how a piece lies on the surface. Interpolating `centre` and `angle` makes a piece
 * glide and turn about its middle. */
typedef struct
{
  InlaySurfacePoint centre; /* The middle of the box around the unturned piece lies here. */
  double scale;             /* This is in surface units to a nanometre, as in a view. */
  double angle;             /* This is in degrees anticlockwise, and follows the mirroring. */
  gboolean mirrored;
} InlayPose;

/* Returns the pose of a placed piece. */
InlayPose inlay_placement_pose (const InlayJob *job, const InlayPlacement *placement,
                                const InlayView *view);
/* Returns the transform from the piece's own coordinates to those of the surface. */
InlayTransform inlay_pose_transform (const InlayPiece *piece, InlayPose pose);

/* Draws any piece that is not cut from a bar, with its holes, its marks and its name. With
 * through-cuts an outline is drawn inside its blank. The fill moves towards `tint` by the tint's
 * alpha, so INLAY_NO_FILL changes nothing. */
void inlay_draw_posed_piece (InlayPainter *painter, const InlayJob *job, guint row, InlayPose pose,
                             InlayPieceFlags flags, InlayColour tint);
/* Draws a piece that has a width, unturned and without its blank, as large as fits in the box. */
void inlay_draw_piece_outline (InlayPainter *painter, const InlayJob *job, guint row, InlayBox box,
                               gboolean mirrored, InlayPieceFlags flags);
/* Draws any piece without text, as large as fits in the box. */
void inlay_draw_piece_thumbnail (InlayPainter *painter, const InlayJob *job, guint row,
                                 InlayBox box, InlayPieceFlags flags);

/* Returns the part of a placed piece in which its name stands, in the plan's coordinates. */
InlayRect inlay_placement_text_room (const InlayJob *job, const InlayPlacement *placement);
/* Returns the mark's own colour, or `otherwise` if it has none. */
InlayColour inlay_mark_colour (const InlayMark *mark, InlayColour otherwise);
