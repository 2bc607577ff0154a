/* Improves one child. It may first fill the draft's empty sheets, and then it repacks window after
 * window in order to empty the pool. It can pause at any time. */

#pragma once

#include "pack/free/local-search/draft.h"

typedef struct InlayLocalSearch InlayLocalSearch;

typedef struct
{
  InlayBeamWeights weights;
  /* This is passed to inlay_walk_next_request(). */
  gboolean adjusts_values;
  /* If this is 0, the empty sheets are not built first. */
  guint64 build_work;
  guint64 walk_work;
} InlayLocalSearchOptions;

/* The draft and the island must outlive the search. It draws on the island's random stream, and
 * counts each repacking as an evaluation. `vectorised` allows AVX2. */
InlayLocalSearch *inlay_local_search_new (InlayDraft *draft, InlayIsland *island,
                                          gboolean vectorised);
void inlay_local_search_free (InlayLocalSearch *search);

/* Starts to improve the draft as it is now. */
void inlay_local_search_start (InlayLocalSearch *search, const InlayLocalSearchOptions *options);
/* Goes on until `work` reaches `until`. Returns TRUE once the search is over, because its work is
 * spent or the pool is empty. */
gboolean inlay_local_search_advance (InlayLocalSearch *search, guint64 *work, guint64 until);
/* Returns the solution with the most value that a finished search has seen, with its pieces slid
 * toward the origin, and sets `value`. The draft must be loaded anew afterwards. */
InlayFreeSolution *inlay_local_search_finish (InlayLocalSearch *search, double *value,
                                              guint64 *work);
