/* Runs one island: it picks a parent and a mutation, and applies the mutation. */

#pragma once

#include "pack/guillotine/shared.h"

/* A mutation replaced these sheets, and the same change may suit other solutions than its
 * parent. */
typedef struct
{
  InlayPatternList *before, *after;
  InlayLineage lineage; /* The mutation's own child has this lineage. */
} InlaySheetReplacement;

typedef struct InlayGuillotineIsland InlayGuillotineIsland;

/* The island's problem must be an InlayGuillotineShared. */
InlayGuillotineIsland *inlay_guillotine_island_new (InlayIsland *island);
void inlay_guillotine_island_free (InlayGuillotineIsland *self);

/* Does one generation's work. */
void inlay_guillotine_island_run (InlayGuillotineIsland *self);

/* Returns this generation's replacements (InlaySheetReplacement). The caller empties the array. */
GArray *inlay_guillotine_island_get_replacements (InlayGuillotineIsland *self);
/* Appends the patterns that the island's dive has just found. They keep the type numbers of the
 * subproblem, which are the same in every subproblem that covers the whole job. */
void inlay_guillotine_island_take_new_patterns (InlayGuillotineIsland *self,
                                                InlayPatternList *new_patterns);
/* Hands over the patterns that the island's last dive into the whole job found useful, or NULL. */
InlayPatternList *inlay_guillotine_island_take_known (InlayGuillotineIsland *self);

/* Adds a rated solution to the island if it is fit enough. It replaces a member with the same
 * sheets only if it is fitter. */
void inlay_guillotine_island_admit (InlayIsland *island, const InlayIndividual *rated);
