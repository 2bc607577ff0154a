/* A map holds the rough loss of one piece at every cell of a sheet, or of a part of a large one. It
 * is the sum of a tile for each obstacle. */

#pragma once

#include "engine/random.h"
#include "pack/nest/overlap.h"

typedef struct InlayNestMap InlayNestMap;

/* The map adds `base_depth` to the depth of every overlap. */
InlayNestMap *inlay_nest_map_new (InlayNestEvaluator *evaluator, double base_depth);
void inlay_nest_map_free (InlayNestMap *map);

/* Starts a map without obstacles. If the room is large, it covers only a part around `centre`.
 * Losses from `max_loss` up are all alike to it. Returns the area that the origin of a piece has.
 */
InlayBounds inlay_nest_map_start (InlayNestMap *map, const InlayBounds *room, InlayPoint centre,
                                  double max_loss, InlayRandom *random);
/* Adds a piece whose overlap costs `factor` times its depth. */
void inlay_nest_map_add_piece (InlayNestMap *map, const InlayNestSpot *fixed, double factor);
/* Adds the border of a row of stock in the same way. */
void inlay_nest_map_add_border (InlayNestMap *map, guint row, double factor);

/* Works out the losses of a pose, which must fit the room. */
void inlay_nest_map_draw (InlayNestMap *map, guint pose);
/* Rules out the cells around a position of that pose. */
void inlay_nest_map_exclude (InlayNestMap *map, InlayPoint at);
/* Returns the least loss of that pose and sets `at`, or returns INFINITY if no loss is below
 * `limit`. */
double inlay_nest_map_find_least (InlayNestMap *map, double limit, InlayRandom *random,
                                  InlayPoint *at);
