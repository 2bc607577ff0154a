/* A plan as pages, for a PDF or a printer. */

#pragma once

#include "model/plan.h"
#include "render/pages/pages.h"
#include "render/paper.h"

/* The plan comes from inlay_export_prepare(); it and the job must outlast the pages. The size is
 * in points, and at least that of A5. */
InlayPages *inlay_plan_pages_new (const InlayJob *job, const InlayPlan *plan, double width,
                                  double height);

/* Returns the pages of the plan as a PDF. */
GBytes *inlay_plan_pdf (const InlayJob *job, const InlayPlan *plan, const InlayPageOptions *options,
                        GError **error);
