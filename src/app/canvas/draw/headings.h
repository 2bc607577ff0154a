/* What is written over the sheets and the tray, and on the stacks in the tray. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Its number, how many are cut alike, its stock and its pin, as far as there is room. */
void inlay_draw_sheet_heading (InlayPainter *painter, const InlayScene *scene,
                               const InlayCamera *camera, guint slot, double progress);
void inlay_draw_tray_heading (InlayPainter *painter, const InlayScene *scene,
                              const InlayCamera *camera);
/* How many there are, and why they are left out. */
void inlay_draw_stack_notes (InlayPainter *painter, const InlayScene *scene, const InlayItem *item,
                             InlayBox box);
