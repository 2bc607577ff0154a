/* The pointer, the wheel and fingers on a stage. */

#pragma once

#include "app/canvas/stage.h"

void inlay_stage_add_gestures (InlayStage *stage);
