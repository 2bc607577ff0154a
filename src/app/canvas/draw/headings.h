/* These functions draw the captions of the sheets and the tray, and the notes on the stacks. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Draws a sheet's number, count, stock and pin, as far as there is room. */
void inlay_draw_sheet_heading (InlayPainter *painter, const InlayScene *scene,
                               const InlayCamera *camera, guint sheet_index, double progress);
/* Draws the name of a group's material. */
void inlay_draw_group_heading (InlayPainter *painter, const InlayScene *scene,
                               const InlayCamera *camera, guint index);
/* Draws the tray's title and the number of pieces in it. */
void inlay_draw_tray_heading (InlayPainter *painter, const InlayScene *scene,
                              const InlayCamera *camera);
/* Draws how many pieces a stack in the tray has, and why they are not placed. */
void inlay_draw_stack_notes (InlayPainter *painter, const InlayScene *scene,
                             const InlaySceneItem *item, InlayBox box);
