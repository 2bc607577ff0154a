/* Turns "beat this layout" into "place these pieces": it takes stock away from a draft until
 * emptying the pool would be a gain. */

#pragma once

#include "pack/free/local-search/draft.h"

typedef enum
{
  INLAY_FREE_TARGET_PLACE,  /* more worth, on any stock that there is */
  INLAY_FREE_TARGET_SAVE,   /* cheaper sheets, or a shorter roll */
  INLAY_FREE_TARGET_GATHER, /* a larger offcut on the same sheets */
  INLAY_N_FREE_TARGETS,
} InlayFreeTarget;

/* `boldness` is the share of the way from the rival to the bound that is asked for; at 0 any gain
 * will do. `bound` is a price, or a reach on a roll. FALSE if there is plainly too little room. */
gboolean inlay_free_target_apply (InlayFreeTarget target, InlayDraft *draft,
                                  const InlayIndividual *incumbent, double bound,
                                  double step_fraction, InlayRandom *random);
