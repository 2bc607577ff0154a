/* The linear program of a dive: the known sheets, and the prices of the pieces that remain. */

#pragma once

#include "pack/guillotine/lp/remaining.h"

typedef struct InlayMarket InlayMarket;

/* Borrows the rest, which must not change while the market lasts. */
InlayMarket *inlay_market_new (const InlayCutRules *rules, const InlayRest *rest);
void inlay_market_free (InlayMarket *market);

/* Keeps each piece's price near the one given, within `freedom` times its area: left free, prices
 * swing wildly while few sheets are known (the boxstep method of Marsten, Hogan and Blankenship
 * 1975). It is needed before the first offer. */
void inlay_market_centre (InlayMarket *market, const float *prices, double freedom);

/* Offers a sheet that the rest can supply. Returns FALSE if one with its pieces is known. */
gboolean inlay_market_offer (InlayMarket *market, const InlayPattern *pattern);
/* Takes a step towards the cheapest use of the sheets. Returns FALSE once it is there. */
gboolean inlay_market_improve (InlayMarket *market, guint64 *work);

/* Costs and prices are in units of the scaled area of the stock that is cheapest for its area. */
double inlay_market_cost (const InlayMarket *market);
/* The pieces that no sheet holds, because their prices may not rise far enough. */
double inlay_market_shortfall (const InlayMarket *market);
double inlay_market_piece_price (const InlayMarket *market, guint type);
double inlay_market_sheet_price (const InlayMarket *market, guint bin);

guint inlay_market_size (const InlayMarket *market);
/* The sheet used at one of the market's places, and how often; or NULL. */
const InlayPattern *inlay_market_used (const InlayMarket *market, guint place, double *amount);
/* The sheets that come nearest to paying for themselves, at most `most`. */
InlayScheme *inlay_market_get_best (const InlayMarket *market, guint most);
