/* These functions find the pieces that a drag moves, and the plan that dropping them would give. */

#pragma once

#include "app/canvas/scene/scene.h"

/* A drag moves one piece, or one strip of a grain group, whose pieces stay end to end. */
typedef struct
{
  GArray *placements; /* Each InlayPlacement is measured from the strip's lower left corner. */
  InlayLength length, width;
  GArray *items;      /* Each guint is the index of a placement's item in the scene. */
  guint sheet_index;  /* The pieces come from this sheet, or from the tray if it is INLAY_NONE. */
  InlayBox start_box; /* The pieces lay here in the scene. */
  gboolean is_bar;    /* The pieces are cut from a bar. */
  gboolean is_posed;  /* The piece is alone, and turns by angles of its own. */
} InlayDraggedPieces;

/* Takes an item of the scene and the rest of its strip. */
InlayDraggedPieces *inlay_dragged_pieces_new (const InlayScene *scene, guint item);
/* Takes a copy of a row that is not in the scene yet. */
InlayDraggedPieces *inlay_dragged_pieces_new_for_row (const InlayJob *job, guint row);
void inlay_dragged_pieces_free (InlayDraggedPieces *pieces);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDraggedPieces, inlay_dragged_pieces_free)

/* Turns the pieces a quarter turn. A second call turns them back. */
void inlay_dragged_pieces_turn (InlayDraggedPieces *pieces);
/* Turns a posed piece to this angle, whether it may take it or not. */
void inlay_dragged_pieces_set_angle (InlayDraggedPieces *pieces, const InlayJob *job, double angle);
/* Returns the angle nearest to `wanted` that a posed piece may take. */
double inlay_dragged_pieces_nearest_angle (const InlayDraggedPieces *pieces, const InlayJob *job,
                                           double wanted);
/* Returns the next angle anticlockwise that a posed piece may take. If it has no other, the result
 * is a quarter turn further, which the validator will refuse with the reason. */
double inlay_dragged_pieces_next_angle (const InlayDraggedPieces *pieces, const InlayJob *job);
/* Mirrors each piece. A second call mirrors them back. */
void inlay_dragged_pieces_mirror (InlayDraggedPieces *pieces, const InlayJob *job);

/* Returns a plan whose only sheet is the given one without the dragged pieces. */
InlayPlan *inlay_dragged_pieces_clear_sheet (const InlayDraggedPieces *pieces,
                                             const InlayScene *scene, guint sheet_index);

/* Returns the scene's plan with the pieces at this place on the sheet, or in the tray if that is
 * INLAY_NONE. A move within a sheet changes all of its copies, and any other move changes one. If a
 * rule would be broken, it returns NULL with a message short enough to show during a drag. */
InlayPlan *inlay_dragged_pieces_drop (const InlayDraggedPieces *pieces, const InlayScene *scene,
                                      guint sheet_index, InlayLength x, InlayLength y,
                                      GError **error);
