/* The types in flat columns, and the search through them for the best piece for a slot. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/tree/tree.h"

/* The most types that one search looks at. */
#define INLAY_TYPES_PER_SEARCH 256

/* Lengths and areas are scaled (see InlayCutRules). Columns are filled up with types of which none
 * waits, so that a search may start at any type. */
typedef struct
{
  guint n_types;
  float least[2];
  float *size[2];
  float *area, *mass;
  int *turns;
  float *weight; /* what leaving one out costs; at first, its area */
  int *n_waiting;
  float noise[2 * INLAY_TYPES_PER_SEARCH]; /* from 0 to 1 */
} InlayTypeTable;

InlayTypeTable *inlay_type_table_new (const InlayCutRules *rules, InlayRandom *random);
void inlay_type_table_free (InlayTypeTable *table);

/* How many types are no larger than this. They must be in rising order of area. */
guint inlay_type_table_count_within (const InlayTypeTable *table, float area);

/* What makes a piece good for a slot. Prices are in units of weight. */
typedef struct
{
  guint first_type, n_types; /* at most INLAY_TYPES_PER_SEARCH */
  guint first_noise;         /* below INLAY_TYPES_PER_SEARCH */
  float area_penalty, waste_penalty, noise_penalty, mass_penalty;
  float beside_share; /* of the gap beside a piece, the part that counts as waste if it is usable */
  float mass_left;
  float resolution; /* the score of one unit of weight */
} InlayTypeCriteria;

typedef struct
{
  int score; /* 0 if nothing fits */
  guint type;
  gboolean turned;
} InlayTypeChoice;

/* `room` is the slot's, scaled. A piece that fits only by rounding may be chosen. */
typedef InlayTypeChoice (*InlayTypeSearch) (const InlayTypeTable *table,
                                            const InlayTreeSpace *space, const float room[2],
                                            const InlayTypeCriteria *criteria);

/* Every search makes the same choice. */
InlayTypeSearch inlay_type_search_choose (gboolean vectorised);
