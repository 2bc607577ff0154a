/* Finding the user's texts that would be printed as boxes, because no font has their letters. */

#pragma once

#include "model/plan.h"

/* Returns a notice that names such texts in the printed plan, or NULL if there are none. */
char *inlay_plan_font_notice (const InlayJob *job, const InlayPlan *plan);

/* Does the same for the labels, which show fewer of the job's texts. */
char *inlay_labels_font_notice (const InlayJob *job, const InlayPlan *plan);
