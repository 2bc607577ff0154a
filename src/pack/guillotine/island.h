/* The life of one island: it chooses parents and mutations, and runs the errands. */

#pragma once

#include "pack/guillotine/shared.h"

/* A change that an errand made, which may suit other plans than its parent. */
typedef struct
{
  InlayScheme *before, *after;
} InlayGraft;

typedef struct InlayForeman InlayForeman;

InlayForeman *inlay_foreman_new (InlayIsland *island);
void inlay_foreman_free (InlayForeman *foreman);

/* Does one generation's work. */
void inlay_foreman_run (InlayForeman *foreman);

/* The InlayGraft of this generation, to be emptied by the caller. */
GArray *inlay_foreman_get_grafts (InlayForeman *foreman);
/* Adds what its dive has just found to `news`. The excerpt of a whole job always numbers its types
 * alike, and these stay in that numbering. */
void inlay_foreman_hand_in_news (InlayForeman *foreman, InlayScheme *news);
/* The sheets that the island's last whole dive found useful, once; or NULL. */
InlayScheme *inlay_foreman_take_known (InlayForeman *foreman);

/* Lets a rated plan join the island if it is fit enough and no twin of a member. */
void inlay_scheme_admit (InlayIsland *island, const InlayIndividual *rated);
