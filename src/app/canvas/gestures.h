/* The pointer, the wheel and fingers on a stage. */

#pragma once

#include "app/canvas/view.h"

void inlay_stage_add_gestures (InlayStage *stage);
