/* Turns "beat this layout" into "place these pieces": it takes stock away from a draft until
 * emptying the pool would be a gain. */

#pragma once

#include "pack/free/local-search/draft.h"

typedef enum
{
  INLAY_AIM_PLACE,  /* more worth, on any stock that there is */
  INLAY_AIM_SAVE,   /* cheaper sheets, or a shorter roll */
  INLAY_AIM_GATHER, /* a larger offcut on the same sheets */
  INLAY_N_AIMS,
} InlayAim;

/* `boldness` is the share of the way from the rival to the bound that is asked for; at 0 any gain
 * will do. `bound` is a price, or a reach on a roll. FALSE if there is plainly too little room. */
gboolean inlay_aim_take (InlayAim aim, InlayDraft *draft, const InlayIndividual *rival,
                         double bound, double boldness, InlayRandom *random);
