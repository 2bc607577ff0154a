/* The linear program of a dive: the known sheets, and the prices of the pieces that remain. */

#pragma once

#include "pack/guillotine/remaining.h"

typedef struct InlayMasterLp InlayMasterLp;

/* Borrows the rest, which must not change while the market lasts. */
InlayMasterLp *inlay_master_lp_new (const InlayCutRules *rules, const InlayRemaining *remaining);
void inlay_master_lp_free (InlayMasterLp *master);

/* Keeps each piece's price near the one given, within `freedom` times its area: left free, prices
 * swing wildly while few sheets are known (the boxstep method of Marsten, Hogan and Blankenship
 * 1975). It is needed before the first offer. */
void inlay_master_lp_centre (InlayMasterLp *master, const float *prices, double box_width);

/* Offers a sheet that the rest can supply. Returns FALSE if one with its pieces is known. */
gboolean inlay_master_lp_add_column (InlayMasterLp *master, const InlayPattern *pattern);
/* Takes a step towards the cheapest use of the sheets. Returns FALSE once it is there. */
gboolean inlay_master_lp_improve (InlayMasterLp *master, guint64 *work);

/* Costs and prices are in units of the scaled area of the stock that is cheapest for its area. */
double inlay_master_lp_cost (const InlayMasterLp *master);
/* The pieces that no sheet holds, because their prices may not rise far enough. */
double inlay_master_lp_shortfall (const InlayMasterLp *master);
double inlay_master_lp_piece_price (const InlayMasterLp *master, guint type);
double inlay_master_lp_sheet_price (const InlayMasterLp *master, guint stock);

guint inlay_master_lp_n_rows (const InlayMasterLp *master);
/* The sheet used at one of the market's places, and how often; or NULL. */
const InlayPattern *inlay_master_lp_used (const InlayMasterLp *master, guint place, double *amount);
/* The sheets that come nearest to paying for themselves, at most `most`. */
InlayPatternList *inlay_master_lp_get_best (const InlayMasterLp *master, guint most);
