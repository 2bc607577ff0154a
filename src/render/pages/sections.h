/* The sections of a printed plan. The job and the plan must outlast the pages. */

#pragma once

#include "model/plan.h"
#include "render/pages/table/table.h"

/* Adds the first page, which says what is left out, what to buy and what it costs. */
void inlay_add_summary_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);
/* Adds the drawing and the tables of one distinct sheet. */
void inlay_add_sheet_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan,
                              guint index);
/* Adds all the bars of the plan, by material. */
void inlay_add_bar_sections (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);
/* Adds the only section of a job of squares or points. */
void inlay_add_puzzle_section (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);

/* Adds the job's name and the plan's chief figures to the present page. */
void inlay_add_title (InlayPages *pages, const InlayJob *job, const InlayPlan *plan);
