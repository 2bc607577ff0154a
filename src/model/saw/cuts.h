/* The order of sawing, worked out from the placements alone. */

#pragma once

#include "model/plan.h"

/* Gives offcuts, and cuts if it is sawn, to each sheet of a valid plan that lacks them. */
void inlay_plan_add_cuts (const InlayJob *job, InlayPlan *plan);
void inlay_sheet_add_cuts (const InlayJob *job, InlaySheet *sheet);

/* One cut as the person at the saw meets it. */
typedef struct
{
  InlayCut cut;
  gboolean is_trim;
  InlayRect panel;        /* the one on the saw */
  InlayLength fence;      /* from the panel's own edge to the blade */
  gboolean from_far_edge; /* that edge is the right or top one, the other side being waste */
  gboolean turns;         /* whether the cut runs at a right angle to the one before */
  guint n_freed;
  guint freed[2]; /* the placements that are finished pieces after this cut */
} InlaySawStep;

/* The trim cuts, then the sheet's own, as InlaySawStep. Empty for a sheet without cuts. */
GArray *inlay_sheet_saw_steps (const InlayJob *job, const InlaySheet *sheet);

typedef struct
{
  guint n_cuts;
  double length; /* in nanometres */
} InlayCutTotal;

/* Of those steps, on all copies of the sheet. */
InlayCutTotal inlay_sheet_total_cuts (const InlayJob *job, const InlaySheet *sheet);
