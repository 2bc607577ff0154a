/* The order of sawing, worked out from the placements alone. */

#pragma once

#include "model/plan.h"

/* Gives offcuts, and cuts if it is sawn, to each sheet of a valid plan that lacks them. */
void inlay_plan_add_cuts (const InlayJob *job, InlayPlan *plan);
void inlay_sheet_add_cuts (const InlayJob *job, InlaySheet *sheet);

typedef enum
{
  INLAY_STEP_TRIM,
  INLAY_STEP_RIP,      /* It runs along the longer side of the panel on the saw. */
  INLAY_STEP_CROSSCUT, /* It runs along the shorter side, whichever way the grain runs. */
} InlayStepKind;

/* A panel that waits for a later cut. */
typedef struct
{
  guint number; /* This counts from 1 on each sheet: see inlay_panel_letters(). */
  InlayRect rect;
} InlayPanelAside;

/* One cut as the person at the saw meets it. */
typedef struct
{
  InlayCut cut;
  InlayStepKind kind;
  gboolean is_trim;
  /* A trim takes this much off, with the kerf. It is 0 for the cut that parts a roll. */
  InlayLength trim;
  InlayRect panel; /* This panel is on the saw. */
  /* This is the number of the panel if it is picked up, and 0 if the step before made it. */
  guint picks_up;
  /* This is the distance from an edge of the panel to the blade. It is the same throughout a run.
   */
  InlayLength fence;
  gboolean from_far_edge; /* That edge is the right or the top one. */
  /* A run of this many cuts at one setting starts here. It is 0 if the fence stays as it is. Each
   * trim is a run of its own, and the other runs are the settings that the effort counts. */
  guint run_length;
  gboolean turns; /* The cut runs at a right angle to the one before. */
  guint n_freed;
  guint freed[2]; /* These placements are finished pieces after this cut. */
  guint n_set_aside;
  InlayPanelAside set_aside[2];
} InlaySawStep;

/* Returns the name of a panel that is set aside: A to Z for 1 to 26, then AA, AB and so on. */
char *inlay_panel_letters (guint number);

/* The trim cuts, then the sheet's own, as InlaySawStep. Empty for a sheet without cuts. */
GArray *inlay_sheet_saw_steps (const InlayJob *job, const InlaySheet *sheet);

typedef struct
{
  guint n_cuts;
  double length; /* in nanometres */
} InlayCutTotal;

/* Of those steps, on all copies of the sheet. */
InlayCutTotal inlay_sheet_total_cuts (const InlayJob *job, const InlaySheet *sheet);
