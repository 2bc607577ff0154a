/* These heuristics complete a solution one pattern at a time. Both add what they do to `work`. */

#pragma once

#include "pack/bars/solution.h"

/* With all fields 0, filling by length is first fit decreasing. */
typedef struct
{
  /* This many steps are spent on looking for a better way to fill each bar. */
  guint max_nodes;
  /* Prices and values are changed at random by up to about this share. */
  double noise;
  /* A piece is passed over with this probability. */
  double skip_rate;
  /* Whether a pattern is used a random number of times, rather than as often as possible. */
  gboolean varies_repeats;
  /* Filling by length looks first for patterns that can be used this often, and takes one if it
   * fills `min_share` of its bar (Haessler 1975). */
  guint repeats;
  double min_share;
  /* Filling by value takes this much off a piece's profit for each unit of its mass. */
  double mass_price;
} InlayBarFillOptions;

/* Gives each bar the longest piece that fits, and the others that leave the least room. Unless
 * pieces are skipped, it ends only when no piece fits any bar. It suits any number of types. */
void inlay_bar_fill_by_length (InlayBarSolution *solution, const InlayBarFillOptions *options,
                               InlayRandom *random, guint64 *work);
/* Gives each bar the pieces of the most profit. It may leave out pieces that would still fit. */
void inlay_bar_fill_by_value (InlayBarSolution *solution, const InlayBarFillOptions *options,
                              InlayRandom *random, guint64 *work);

/* Returns the price of mass at which the best pieces for the length of all stock just keep within
 * the mass limit. It is 0 if they do so anyway. */
double inlay_bar_estimate_mass_price (const InlayBarProblem *problem);

typedef struct
{
  guint stock;
  double search_cost, unit_price;
} InlayBarOffer;

/* Returns an InlayBarOffer for each stock that is left, the cheapest for its capacity first. */
GArray *inlay_bar_list_offers (const InlayBarSolution *solution, double noise, InlayRandom *random);
/* Adds bars of the pattern as the options say, and returns their number. */
guint inlay_bar_repeat_pattern (InlayBarSolution *solution, const InlayBarPattern *pattern,
                                const InlayBarFillOptions *options, InlayRandom *random);
