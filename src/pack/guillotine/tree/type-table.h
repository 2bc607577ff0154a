/* Holds the types in flat columns, and searches them for the best piece for a space. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/tree/tree.h"

/* One search looks at no more than this many types. */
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
  /* Leaving a piece out costs this much. At first it is the piece's area. */
  float *weight;
  int *n_waiting;
  /* These are random numbers from 0 to 1. */
  float noise[2 * INLAY_TYPES_PER_SEARCH];
} InlayTypeTable;

InlayTypeTable *inlay_type_table_new (const InlayCutRules *rules, InlayRandom *random);
void inlay_type_table_free (InlayTypeTable *table);

/* Returns how many types are no larger than `area`. The types must be in rising order of area. */
guint inlay_type_table_count_within (const InlayTypeTable *table, float area);

/* The criteria say what makes a piece good for a space. Penalties are in units of weight. */
typedef struct
{
  /* The search looks at this run of types, which is at most INLAY_TYPES_PER_SEARCH long. */
  guint first_type, n_types;
  /* This index into the table's noise is below INLAY_TYPES_PER_SEARCH. */
  guint first_noise;
  float area_penalty, waste_penalty, noise_penalty, mass_penalty;
  /* This share of a usable gap beside a piece counts as waste. */
  float beside_share;
  float mass_left;
  /* One unit of weight scores this much. */
  float resolution;
} InlayTypeCriteria;

typedef struct
{
  /* The score is 0 if nothing fits. */
  int score;
  guint type;
  gboolean turned;
} InlayTypeChoice;

/* Returns the best piece for a space whose scaled room is `room`. It may choose a piece that fits
 * only by rounding. */
typedef InlayTypeChoice (*InlayTypeSearch) (const InlayTypeTable *table,
                                            const InlayTreeSpace *space, const float room[2],
                                            const InlayTypeCriteria *criteria);

/* Returns the AVX2 search if it may be used, or else the portable one. Both make the same
 * choice. */
InlayTypeSearch inlay_type_search_choose (gboolean vectorised);
