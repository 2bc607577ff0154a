/* The work at the saw: how it is counted, and how it is weighed against an offcut. */

#pragma once

#include "geometry/aabb.h"
#include "model/plan.h"

/* Trim cuts are not counted, since no layout changes them. */
typedef struct
{
  guint cuts;
  /* A setting is kept while the next cut can be measured with it from either edge. */
  guint settings;
  /* A panel is picked up unless the cut before has just made it. */
  guint pick_ups;
} InlayEffort;

/* Returns the effort as one number of steps. */
static inline guint
inlay_effort_total (InlayEffort effort)
{
  return effort.cuts + effort.settings + effort.pick_ups;
}

/* Returns the effort for all copies of the sheet. It is 0 for a sheet without cuts. */
InlayEffort inlay_sheet_effort (const InlayJob *job, const InlaySheet *sheet);
/* Returns how many stacks it takes to saw this many equal sheets. */
guint inlay_cutting_count_stacks (const InlayCutting *cutting, guint n_sheets);

/* The fence may stand at either of these distances from the blade. One that is not above 0 stands
 * for none. */
typedef struct
{
  InlayLength distance[2];
} InlayFence;

/* Returns the distances for one cut: first from the panel's near edge, then from its far edge. */
static inline InlayFence
inlay_fence_for_cut (const InlayAabb *panel, InlayAxis axis, InlayLength at, InlayLength kerf)
{
  return (InlayFence){ { at - panel->low[axis], panel->high[axis] - at - kerf } };
}

/* Tells whether the fence may stand at this distance. */
static inline gboolean
inlay_fence_has (const InlayFence *fence, InlayLength distance)
{
  return distance > 0 && (fence->distance[0] == distance || fence->distance[1] == distance);
}

/* Moves on to the next cut, and returns TRUE if that takes a new setting. Otherwise the fence keeps
 * only the distances that suit the next cut too. */
static inline gboolean
inlay_fence_advance (InlayFence *fence, const InlayFence *next)
{
  InlayFence kept = { { inlay_fence_has (next, fence->distance[0]) ? fence->distance[0] : 0,
                        inlay_fence_has (next, fence->distance[1]) ? fence->distance[1] : 0 } };
  gboolean is_new = kept.distance[0] == 0 && kept.distance[1] == 0;

  *fence = is_new ? *next : kept;
  return is_new;
}

/* Returns the priority in force. `fewer_cuts_first` stands for the least sawing. */
InlayPriority inlay_cutting_get_priority (const InlayCutting *cutting);
/* Sets the priority. The least sawing is stored as `fewer_cuts_first`, which every release knows.
 */
void inlay_cutting_set_priority (InlayCutting *cutting, InlayPriority priority);

/* In a balanced plan, an offcut as large as a whole sheet is worth this many steps of effort. */
#define INLAY_STEPS_PER_SHEET_OF_OFFCUT 120

/* Returns the area that an offcut of this stock is compared with, in square nanometres. It is that
 * of the largest sheet of the same material, and 0 for a roll. */
double inlay_stock_reference_area (const InlayJob *job, const InlayStock *stock);
