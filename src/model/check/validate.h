/* The rules of jobs and plans. The searches share a few small functions with these checks, such as
 * inlay_stock_usable(), but none of the tests for overlap. */

#pragma once

#include "model/plan.h"

/* Masses are decimals, whose sum in binary may come out this share over an exact limit. */
#define INLAY_MASS_TOLERANCE 1e-12

/* Fails unless the job can be solved as it stands. */
gboolean inlay_job_validate (const InlayJob *job, GError **error);

/* Fails unless the plan keeps every rule of its job. The error names the first rule that it breaks.
 */
gboolean inlay_plan_validate (const InlayJob *job, const InlayPlan *plan, GError **error);
/* Checks the rules that concern one sheet alone. The message is short enough to show during a drag.
 */
gboolean inlay_sheet_validate (const InlayJob *job, const InlaySheet *sheet, GError **error);
