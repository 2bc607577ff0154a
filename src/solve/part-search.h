/* The search of one part of a job. A run has a part_search for each part. */

#pragma once

#include "engine/evolution.h"
#include "engine/method.h"

typedef struct
{
  const InlayJob *job;
  InlaySearch search;
  InlayEvolution *evolution;
  InlaySearchState state;
  InlaySearchStatus status;
  gboolean proven;
} InlayPartSearch;

/* Makes generation 0. Of `setup`, the search fills in the species, problem and islands. */
InlayPartSearch *inlay_part_search_new (const InlayMethod *method, const InlaySearchInput *input,
                                        InlayEvolutionSetup setup);
void inlay_part_search_free (InlayPartSearch *part_search);

/* Says whether the generation brought a new champion. */
gboolean inlay_part_search_step (InlayPartSearch *part_search);
