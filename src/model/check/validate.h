/* The rules of jobs and plans. Shares no code with any search. */

#pragma once

#include "model/plan.h"

/* Masses are decimals, whose sum in binary may come out this share over an exact limit. */
#define INLAY_MASS_TOLERANCE 1e-12

/* Whether the job can be solved as it stands: sizes, limits, a simple polygon and so on. */
gboolean inlay_job_validate (const InlayJob *job, GError **error);

/* Whether the plan keeps every rule of its job; the error names the first that it breaks. */
gboolean inlay_plan_validate (const InlayJob *job, const InlayPlan *plan, GError **error);
/* The rules that concern one sheet alone. The message is short enough to show during a drag. */
gboolean inlay_sheet_validate (const InlayJob *job, const InlaySheet *sheet, GError **error);
