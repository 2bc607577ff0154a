/* The sheets of a scene are arranged in a group for each material, and bars in stacks. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Moves the sheets and the tray, which must have their sizes, to their places. It sets the scene's
 * groups, rooms and bounds. */
void inlay_scene_arrange (InlayScene *scene, const InlaySceneOptions *options);
