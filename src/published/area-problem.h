/* The area problem of Illyés and Pál asks which squares to take, before any is placed. A set of
 * squares is an array of bits, in which bit i stands for the side i + 1. */

#pragma once

#include "engine/operators/genes.h"
#include "puzzles/squares/tiling.h"

/* Returns the most squares of distinct sides for which a board has the area (Lemma 1). */
guint inlay_area_max_squares (guint side);
/* Returns the largest square with which the board's area can be made up (Lemma 2), or 0 below
 * side 19. */
guint inlay_area_largest_square (guint side);

/* Returns a random set in which at most one square has half the board's side or more. With
 * `two_biggest`, the others fit beside that one. */
InlayGenes *inlay_area_random_set (guint side, guint largest, gboolean two_biggest,
                                   InlayRandom *random);
/* Makes the set's two largest squares a pair that spans the board in nearly equal halves, as 33 +
 * 31 or 34 + 30 do on side 64. It does nothing if the set is too short for such a pair. */
void inlay_area_fix_halves (guint side, InlayGenes *set);
guint64 inlay_area_of_set (const InlayGenes *set);
/* Returns the set's sides from the largest down, with spaces between. */
char *inlay_area_format_set (const InlayGenes *set);
/* Returns 1 if `area` is the board's. The value falls quadratically to both sides. */
double inlay_area_fitness (guint side, guint64 area);

typedef enum
{
  INLAY_PLACEMENT_SET,    /* The search uses only the set's own squares. */
  INLAY_PLACEMENT_DIVIDE, /* It puts the two largest side by side, and then uses any smaller sides.
                           */
} InlayAreaPlacement;

/* Places a set, which the paper leaves open. Squares that find no place are left out. A set that
 * solves the area problem also gets a search for a better layout, whose effort grows with
 * `max_steps`. */
InlayTiling inlay_area_place (guint side, const InlayGenes *set, InlayAreaPlacement placement,
                              guint max_steps);
