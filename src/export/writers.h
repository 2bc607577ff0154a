/* The writers of the formats that are not printed. Each takes a valid plan that has its cuts. */

#pragma once

#include "model/plan.h"

/* Draws the plan at full size, in millimetres. A job with outlines is drawn for a machine. */
GBytes *inlay_plan_svg (const InlayJob *job, const InlayPlan *plan);
/* Draws bare lines for a machine, with each distinct sheet below the last. */
GBytes *inlay_plan_machine_svg (const InlayJob *job, const InlayPlan *plan);
/* Draws one sheet for a machine, on a page of the sheet's own size. */
GBytes *inlay_sheet_svg (const InlayJob *job, const InlayPlan *plan, guint index);
/* Draws one sheet, with its lower left corner at the origin. */
GBytes *inlay_sheet_dxf (const InlayJob *job, const InlayPlan *plan, guint index);
/* Draws the distinct sheets, the first at the origin and each next one below it. */
GBytes *inlay_plan_dxf (const InlayJob *job, const InlayPlan *plan);
/* Writes a row for each copy of a piece, in the order sawn. */
GBytes *inlay_parts_csv (const InlayJob *job, const InlayPlan *plan);
/* Writes a row for each cut of each distinct sheet, trim cuts included. */
GBytes *inlay_cuts_csv (const InlayJob *job, const InlayPlan *plan);
/* Writes a row for each point. */
GBytes *inlay_points_csv (const InlayJob *job, const InlayPlan *plan);
