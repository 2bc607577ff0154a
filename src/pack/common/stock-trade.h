/* Chooses which sheets of a plan to give up, and which to take instead, so that it costs less. */

#pragma once

#include "engine/random.h"
#include "pack/common/problem.h"

/* This marks a sheet that is given up with none in its place. */
#define INLAY_NO_STOCK G_MAXUINT
/* No trade takes more sheets than this, which allows two small ones for each of three given up. */
#define INLAY_TRADE_MAX_TAKEN 6

typedef struct
{
  guint stock;
  /* This is the area of the grown pieces on the sheet. */
  double area;
} InlayUsedSheet;

typedef struct
{
  /* The best of this many random trades is chosen. */
  guint n_draws;
  /* A trade takes at most this many sheets. */
  guint max_taken;
  /* The trade tries to give up a random share of the spare area, up to this. At 0 it keeps as much
   * room as it can. */
  double max_share_saved;
  /* Moving a sheet's pieces counts like missing that target by this share of their area. */
  double disturbance;
} InlayTradeOptions;

/* Returns a stock (guint) or INLAY_NO_STOCK for each of the sheets, of which there is at least one,
 * and then the stock of any further sheets. The new mix costs less than the old one and than
 * `cost_to_beat`, and has the area for all the pieces. If no such mix is found, only the sheet that
 * holds the least for its cost is given up. */
GArray *inlay_stock_trade_choose (const InlayPackProblem *problem, const InlayUsedSheet *sheets,
                                  guint n_sheets, double cost_to_beat,
                                  const InlayTradeOptions *options, InlayRandom *random);
