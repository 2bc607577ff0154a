/* The search of one part of a job. A run has one for each part. */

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

/* Makes generation 0. The method supplies the species, the problem and the number of islands of
 * `setup`. */
InlayPartSearch *inlay_part_search_new (const InlayMethod *method, const InlaySearchInput *input,
                                        InlayEvolutionSetup setup);
void inlay_part_search_free (InlayPartSearch *part_search);

/* Makes a generation, and tells whether it brought a new best plan. */
gboolean inlay_part_search_step (InlayPartSearch *part_search);
