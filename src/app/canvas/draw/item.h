/* An item is drawn as a rectangle, as a stretch of a bar, or in its true shape. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Draws a piece where it is at `progress` of its animation. */
void inlay_draw_item (InlayPainter *painter, const InlayScene *scene, const InlayCamera *camera,
                      const InlaySceneItem *item, double progress, InlayPieceFlags flags);
/* Draws the area that the piece covers when at rest, in one colour. */
void inlay_draw_silhouette (InlayPainter *painter, const InlayScene *scene,
                            const InlayCamera *camera, const InlaySceneItem *item, InlayColour fill,
                            InlayPen pen);
