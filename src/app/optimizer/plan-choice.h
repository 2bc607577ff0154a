/* The few plans that are offered when a search ends. They are found on a thread, and stand until
 * the job changes or the document gets a plan that is none of them. It emits "changed" whenever the
 * result of a getter may have changed. */

#pragma once

#include "app/optimizer/optimizer.h"
#include "solve/alternatives.h"

#define INLAY_TYPE_PLAN_CHOICE (inlay_plan_choice_get_type ())
G_DECLARE_FINAL_TYPE (InlayPlanChoice, inlay_plan_choice, INLAY, PLAN_CHOICE, GObject)

InlayPlanChoice *inlay_plan_choice_new (InlayOptimizer *optimizer);

/* Returns the InlayAlternative on offer, or NULL if there is nothing to choose from. */
const GPtrArray *inlay_plan_choice_get_alternatives (InlayPlanChoice *self);
/* Tells whether the alternative is the document's plan. */
gboolean inlay_plan_choice_is_adopted (InlayPlanChoice *self, guint index);
/* Makes the alternative the document's plan, as a step that can be undone. */
void inlay_plan_choice_adopt (InlayPlanChoice *self, guint index);
/* Withdraws the offer. */
void inlay_plan_choice_dismiss (InlayPlanChoice *self);
