/* A drop place says where dragged pieces would land, and whether the rules allow that. */

#pragma once

#include "app/canvas/drags/dragged-pieces.h"

typedef struct
{
  guint sheet_index; /* The pieces are over this sheet, or INLAY_NONE. */
  InlayRect rect;    /* They are here on that sheet. */
  InlayPlan *plan;   /* A drop would give this plan. It is NULL if the drop is refused. */
  GError *refusal;   /* This says why it is refused. */
} InlayDropPlace;

/* Places snap by up to `reach`, and are otherwise multiples of `step`. */
typedef struct
{
  const InlayDraggedPieces *pieces;
  const InlayScene *scene;
  InlayLength reach, step;
} InlayDropContext;

/* Frees the plan and the refusal. */
void inlay_drop_place_clear (InlayDropPlace *place);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayDropPlace, inlay_drop_place_clear)

/* Moves the place to exactly `rect`, and validates it. */
void inlay_drop_place_set (InlayDropPlace *place, const InlayDropContext *context,
                           guint sheet_index, InlayRect rect);
/* Snaps the place to near `rect`. An outline that is pushed a little into another stops at it. */
void inlay_drop_place_snap (InlayDropPlace *place, const InlayDropContext *context,
                            guint sheet_index, InlayRect rect);
/* Moves the place to the valid one on the sheet that is nearest to `rect`, or else snaps it. */
void inlay_drop_place_find_free (InlayDropPlace *place, const InlayDropContext *context,
                                 guint sheet_index, InlayRect rect);
