/* These functions describe a scene in plain text, for captions, tooltips and screen readers. */

#pragma once

#include "app/canvas/scene/target.h"

/* Returns a name such as "Sheet 2", as the printed plan has it. */
char *inlay_scene_sheet_name (const InlayScene *scene, guint sheet_index);
/* Returns details such as "88.4 % · Birch ply · 2440 × 1220 mm". */
char *inlay_scene_sheet_detail (const InlayScene *scene, guint sheet_index);
/* Returns why a stack in the tray cannot be placed, or NULL if it merely has not been yet. */
char *inlay_scene_unplaced_reason (const InlayScene *scene, const InlaySceneItem *item);

/* Returns coordinates such as "x 10  y 350". */
char *inlay_describe_place (InlayLength x, InlayLength y, InlayUnit unit);
/* Returns the place of a rectangle on a sheet, or its distance along a bar. */
char *inlay_describe_place_on (const InlayScene *scene, guint sheet_index, InlayRect rect);
/* Returns a text such as "turned by 45°", or NULL if the item is not turned. */
char *inlay_describe_turn (const InlaySceneItem *item);
/* Describes the target, or returns NULL if there is none. */
char *inlay_describe_target (const InlayScene *scene, InlayTarget target);
