#include "render/pages/plan-pages.h"

#include "render/pages/sections.h"
#include "text/names.h"
#include "text/stock.h"

InlayPages *
inlay_plan_pages_new (const InlayJob *job, const InlayPlan *plan, double width, double height)
{
  InlayPages *pages = inlay_pages_new (inlay_job_title (job), width, height);

  if (inlay_job_has_pieces (job))
    inlay_add_summary_section (pages, job, plan);
  else
    inlay_add_puzzle_section (pages, job, plan);
  for (guint i = 0; i < plan->sheets->len; i++)
    if (!inlay_sheet_is_bar (job, inlay_plan_sheet (plan, i)))
      inlay_add_sheet_section (pages, job, plan, i);
  inlay_add_bar_sections (pages, job, plan);
  return pages;
}

GBytes *
inlay_plan_pdf (const InlayJob *job, const InlayPlan *plan, const InlayPageOptions *options,
                GError **error)
{
  double width, height;

  inlay_paper_size (options->paper, options->orientation, &width, &height);

  g_autoptr (InlayPages) pages = inlay_plan_pages_new (job, plan, width, height);
  return inlay_pages_to_pdf (pages, error);
}
