/* The parts that a printed plan is made of. The job and the plan must outlast the pages. */

#pragma once

#include "render/pages/sheet/figure.h"
#include "render/pages/table/table.h"

/* The figures, what is left out, what to buy and what it costs. */
void inlay_add_summary_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);
void inlay_add_sheet_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan,
                              guint index);
/* All there is to a job of squares or of points. */
void inlay_add_figure_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);

/* The job's name and a row of its figures. */
void inlay_add_title (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);

InlayPageTable *inlay_parts_listing_new (InlayPages *pages, const InlayPrintedSheet *printed);
/* The cuts; or, where cuts are free, the place of each piece. */
InlayPageTable *inlay_work_listing_new (InlayPages *pages, const InlayPrintedSheet *printed);
