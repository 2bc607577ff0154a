/* Raises one child: it may first build the draft's empty sheets, and then mutates it, window by
 * window, toward an empty pool. It can pause at any time. */

#pragma once

#include "pack/free/local-search/draft.h"

typedef struct InlayClimber InlayClimber;

typedef struct
{
  InlayTaste taste;
  gboolean insists;   /* as in inlay_walk_order() */
  guint64 build_work; /* 0 for no building */
  guint64 walk_work;
} InlayClimb;

/* The draft and the island must outlive it. It draws on the island's random stream, and counts each
 * mutation as an evaluation. */
InlayClimber *inlay_climber_new (InlayDraft *draft, InlayIsland *island);
void inlay_climber_free (InlayClimber *climber);

void inlay_climber_start (InlayClimber *climber, const InlayClimb *climb);
/* Goes on until `work` reaches `until`, and says whether the climb is over: its work is spent or
 * the pool is empty. */
gboolean inlay_climber_advance (InlayClimber *climber, guint64 *work, guint64 until);
/* Once it is over: hands over the layout of the most worth on the way, slid toward the
 * origin. This spends the draft. */
InlayLayout *inlay_climber_finish (InlayClimber *climber, double *worth, guint64 *work);
