/* A plan for CAD and CAM programs. */

#pragma once

#include "model/plan.h"

/* The distinct sheets, the first at the origin and each next one below it. */
GBytes *inlay_plan_dxf (const InlayJob *job, const InlayPlan *plan);
