/* Saws a sheet by its list of cuts, to see what they leave. */

#pragma once

#include "geometry/aabb.h"
#include "model/plan.h"

#define INLAY_NO_CUT G_MAXUINT
/* A piece with no more waste than this on a side counts as free: rounding can leave a few
 * nanometres, which no saw takes off. */
#define INLAY_SLIVER 100

typedef struct
{
  InlayAabb box;
  guint made_by;   /* a cut of the sheet; INLAY_NO_CUT for the trimmed sheet */
  gboolean beyond; /* whether it lies on the far side of that cut */
} InlayPanel;

typedef struct
{
  GArray *sawn; /* an InlayPanel for each cut, up to the first that crosses none */
  GArray *left; /* InlayPanel, at the end */
} InlayReplay;

InlayReplay *inlay_replay_new (const InlayJob *job, const InlaySheet *sheet);
void inlay_replay_free (InlayReplay *replay);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayReplay, inlay_replay_free)

/* The panel left that is this rectangle, or NULL. */
const InlayPanel *inlay_replay_find (const InlayReplay *replay, InlayRect rect);
