/* The life of one island: it chooses parents and mutations, and runs the errands. */

#pragma once

#include "pack/guillotine/shared.h"

/* A change that an errand made, which may suit other plans than its parent. */
typedef struct
{
  InlayPatternList *before, *after;
} InlaySheetReplacement;

typedef struct InlayGuillotineIsland InlayGuillotineIsland;

InlayGuillotineIsland *inlay_guillotine_island_new (InlayIsland *island);
void inlay_guillotine_island_free (InlayGuillotineIsland *self);

/* Does one generation's work. */
void inlay_guillotine_island_run (InlayGuillotineIsland *self);

/* The InlayGraft of this generation, to be emptied by the caller. */
GArray *inlay_guillotine_island_get_replacements (InlayGuillotineIsland *self);
/* Adds what its dive has just found to `news`. The excerpt of a whole job always numbers its types
 * alike, and these stay in that numbering. */
void inlay_guillotine_island_take_new_patterns (InlayGuillotineIsland *self,
                                                InlayPatternList *new_patterns);
/* The sheets that the island's last whole dive found useful, once; or NULL. */
InlayPatternList *inlay_guillotine_island_take_known (InlayGuillotineIsland *self);

/* Lets a rated plan join the island if it is fit enough and no twin of a member. */
void inlay_guillotine_island_admit (InlayIsland *island, const InlayIndividual *rated);
