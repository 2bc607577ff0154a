/* The search of one part of a job. A run has a strand for each part. */

#pragma once

#include "engine/evolution.h"
#include "engine/method.h"

typedef struct
{
  const InlayJob *job;
  InlaySearch search;
  InlayEvolution *evolution;
  InlaySearchState state;
  InlaySearchVerdict verdict;
  gboolean proven;
} InlayStrand;

/* Makes generation 0. Of `setup`, the search fills in the species, problem and islands. */
InlayStrand *inlay_strand_new (const InlayMethod *method, const InlaySearchInput *input,
                               InlayEvolutionSetup setup);
void inlay_strand_free (InlayStrand *strand);

/* Says whether the generation brought a new champion. */
gboolean inlay_strand_step (InlayStrand *strand);
