/* The lists need the form of a job's stock even while the job has none. */

#pragma once

#include "model/job.h"

/* Returns the form of the stock that is entered for this goal. */
static inline InlayStockForm
inlay_form_for_goal (InlayGoal goal)
{
  switch (goal)
    {
    case INLAY_GOAL_SHORTEST_LENGTH:
      return INLAY_FORM_ROLL;
    case INLAY_GOAL_CHEAPEST_STOCK:
    case INLAY_GOAL_FILL:
    case INLAY_GOAL_SQUARES:
    case INLAY_GOAL_POINTS:
      break;
    }
  return INLAY_FORM_SHEET;
}
