/* The area problem of Illyés and Pál: which squares to take, before any is placed. A set of squares
 * is a row of bits, of which bit i stands for the side i + 1. */

#pragma once

#include "engine/operators/genes.h"
#include "puzzles/squares/tiling.h"

/* Lemma 1: the most squares of distinct sides that a board has the area for. */
guint inlay_area_most_squares (guint side);
/* Lemma 2: the largest square with which the board's area can be made up; 0 below side 19. */
guint inlay_area_largest_square (guint side);

/* At most one square is half the board or more. With `two_biggest`, the others fit beside it. */
InlayGenes *inlay_area_random_set (guint side, guint largest, gboolean two_biggest,
                                   InlayRandom *random);
guint64 inlay_area_of_set (const InlayGenes *set);
/* 1 where the squares' area is the board's, and falling quadratically to both sides. */
double inlay_area_fitness (guint side, guint64 area);

/* The placement step, which the paper leaves open; squares that find no place are left out. A set
 * that solves the area problem is also given `most_steps` of a search for a better layout. */
InlayTiling inlay_area_place (guint side, const InlayGenes *set, guint most_steps);
