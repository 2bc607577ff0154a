/* The pieces of a search's working layout may overlap, and are then drawn tinted. */

#pragma once

#include "app/canvas/scene/scene.h"

/* Sets `overlaps` in each placed item whose true shape overlaps that of another. */
void inlay_scene_mark_overlaps (InlayScene *scene);
