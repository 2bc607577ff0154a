/* Raises one child: it may first build the draft's empty sheets, and then mutates it, window by
 * window, toward an empty pool. It can pause at any time. */

#pragma once

#include "pack/free/local-search/draft.h"

typedef struct InlayLocalSearch InlayLocalSearch;

typedef struct
{
  InlayBeamWeights weights;
  gboolean adjusts_values; /* as in inlay_walk_order() */
  guint64 build_work;      /* 0 for no building */
  guint64 walk_work;
} InlayLocalSearchOptions;

/* The draft and the island must outlive it. It draws on the island's random stream, and counts each
 * mutation as an evaluation. */
InlayLocalSearch *inlay_local_search_new (InlayDraft *draft, InlayIsland *island,
                                          gboolean vectorised);
void inlay_local_search_free (InlayLocalSearch *search);

void inlay_local_search_start (InlayLocalSearch *search, const InlayLocalSearchOptions *options);
/* Goes on until `work` reaches `until`, and says whether the climb is over: its work is spent or
 * the pool is empty. */
gboolean inlay_local_search_advance (InlayLocalSearch *search, guint64 *work, guint64 until);
/* Once it is over: hands over the layout of the most worth on the way, slid toward the
 * origin. This spends the draft. */
InlayFreeSolution *inlay_local_search_finish (InlayLocalSearch *search, double *value,
                                              guint64 *work);
