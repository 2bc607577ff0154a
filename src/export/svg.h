/* A plan as one SVG drawing at full size, in millimetres. */

#pragma once

#include "model/plan.h"

GBytes *inlay_plan_svg (const InlayJob *job, const InlayPlan *plan);
