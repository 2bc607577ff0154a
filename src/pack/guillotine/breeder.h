/* The life of one island: it chooses parents and mutations, and runs the errands. */

#pragma once

#include "pack/guillotine/commons.h"

/* A change that an errand made, which may suit other plans than its parent. */
typedef struct
{
  InlayScheme *before, *after;
} InlayGraft;

typedef struct InlayBreeder InlayBreeder;

InlayBreeder *inlay_breeder_new (InlayIsland *island);
void inlay_breeder_free (InlayBreeder *breeder);

/* Does one generation's work. */
void inlay_breeder_run (InlayBreeder *breeder);

/* The InlayGraft of this generation, to be emptied by the caller. */
GArray *inlay_breeder_get_grafts (InlayBreeder *breeder);
/* The sheets that the island's last whole dive found useful, once; or NULL. */
InlayScheme *inlay_breeder_take_known (InlayBreeder *breeder);

/* Lets a rated plan join the island if it is fit enough and no twin of a member. */
void inlay_island_admit (InlayIsland *island, const InlayIndividual *rated);
