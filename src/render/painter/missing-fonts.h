/* Finds the user's texts that would print as boxes, because no font has their letters. */

#pragma once

#include "model/plan.h"

/* Returns a notice that names such texts in the printed plan, or NULL if there are none. */
char *inlay_plan_font_notice (const InlayJob *job, const InlayPlan *plan);

/* Returns a notice that names such texts on the labels, or NULL if there are none. */
char *inlay_labels_font_notice (const InlayJob *job, const InlayPlan *plan);
