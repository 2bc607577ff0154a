/* Turns "beat this layout" into "place these pieces": it takes stock away from a draft until
 * emptying the pool would be a gain. */

#pragma once

#include "pack/free/local-search/draft.h"

typedef enum
{
  /* The child is to place more value, on any stock that there is. */
  INLAY_FREE_TARGET_PLACE,
  /* The child is to use cheaper sheets or a shorter roll. */
  INLAY_FREE_TARGET_SAVE,
  /* The child is to leave a larger offcut on the same sheets. */
  INLAY_FREE_TARGET_GATHER,
  INLAY_N_FREE_TARGETS,
} InlayFreeTarget;

/* Changes the draft's stock for the target. `step_fraction` is the share of the way from the
 * incumbent to `bound`, a search cost, that the child must go; at 0 any gain will do. Returns FALSE
 * if there is plainly too little room. */
gboolean inlay_free_target_apply (InlayFreeTarget target, InlayDraft *draft,
                                  const InlayIndividual *incumbent, double bound,
                                  double step_fraction, InlayRandom *random);
