/* Moving pieces by hand: what is picked up, and the plan once it is put down. */

#pragma once

#include "app/canvas/scene/scene.h"

/* One piece, or the run of a group, which only moves whole. */
typedef struct
{
  GArray *placements; /* InlayPlacement, from the cargo's own lower left corner */
  InlayLength length, width;
  GArray *items; /* guint: where each is in the scene */
  guint slot;    /* that it comes from; INLAY_NONE for the tray */
  InlayBox home; /* where it lay in the scene */
} InlayCargo;

InlayCargo *inlay_cargo_new (const InlayScene *scene, guint item);
/* A copy that is not in the scene yet. */
InlayCargo *inlay_cargo_new_for_row (const InlayJob *job, guint row);
void inlay_cargo_free (InlayCargo *cargo);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayCargo, inlay_cargo_free)

/* A quarter turn, or back again. */
void inlay_cargo_turn (InlayCargo *cargo);

/* A plan whose only sheet is the slot's, less the cargo. */
InlayPlan *inlay_cargo_clear_sheet (const InlayCargo *cargo, const InlayScene *scene, guint slot);

/* The scene's plan with the cargo at this place on the slot, or in the tray if that is INLAY_NONE.
 * A move within a sheet changes all of its copies; any other changes one. NULL, with a message
 * that is short enough to show during a drag, if that would break a rule. */
InlayPlan *inlay_cargo_put (const InlayCargo *cargo, const InlayScene *scene, guint slot,
                            InlayLength x, InlayLength y, GError **error);
