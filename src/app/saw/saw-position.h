/* How far the sawing of a plan has come. */

#pragma once

#include "model/saw/cuts.h"

typedef struct
{
  InlayJob *job;
  InlayPlan *plan;
  guint sheet, copy, step; /* each from 0 */
  GArray *steps;           /* of that sheet; never empty */
} InlaySawPlace;

/* At the first cut. NULL if the plan has none. */
InlaySawPlace *inlay_saw_place_new (InlayJob *job, InlayPlan *plan);
void inlay_saw_place_free (gpointer data);

const InlaySawStep *inlay_saw_place_step (const InlaySawPlace *place);

/* `direction` is 1 or -1. Each returns FALSE, and stays, at the plan's end or start. Stepping goes
 * through every copy of a sheet; a change of sheet goes to its first cut. */
gboolean inlay_saw_place_move (InlaySawPlace *place, int direction);
gboolean inlay_saw_place_change_sheet (InlaySawPlace *place, int direction);

gboolean inlay_saw_place_can_move (const InlaySawPlace *place, int direction);
gboolean inlay_saw_place_can_change_sheet (const InlaySawPlace *place, int direction);
