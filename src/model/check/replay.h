/* Saws a sheet by its list of cuts, to see what they leave. */

#pragma once

#include "geometry/aabb.h"
#include "model/plan.h"

#define INLAY_NO_CUT G_MAXUINT
/* A piece with no more waste than this on a side counts as free: rounding can leave a few
 * nanometres, which no saw takes off. */
#define INLAY_SLIVER 100

/* Returns the most waste beside a piece that gets no cut. It is never above INLAY_SLIVER. */
InlayLength inlay_job_sliver (const InlayJob *job);

typedef struct
{
  InlayAabb box;
  guint made_by;   /* This cut of the sheet made it. The trimmed sheet has INLAY_NO_CUT. */
  gboolean beyond; /* It lies on the far side of that cut. */
} InlayPanel;

typedef struct
{
  GArray *sawn; /* Each cut crossed this InlayPanel. The list ends at the first cut that crosses
                   none. */
  GArray *left; /* These InlayPanel remain after the last cut. */
} InlayReplay;

/* Follows the cuts of a sheet, which must have a list of them. */
InlayReplay *inlay_replay_new (const InlayJob *job, const InlaySheet *sheet);
void inlay_replay_free (InlayReplay *replay);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayReplay, inlay_replay_free)

/* Returns the remaining panel that matches the rectangle, or NULL. */
const InlayPanel *inlay_replay_find (const InlayReplay *replay, InlayRect rect);
