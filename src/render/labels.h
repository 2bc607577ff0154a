/* A PDF of sticky labels: one for each piece, in the order sawn. */

#pragma once

#include "model/plan.h"
#include "render/paper.h"

GBytes *inlay_labels_pdf (const InlayJob *job, const InlayPlan *plan,
                          const InlayPageOptions *options, GError **error);
