/* This is the master program of a dive. Its columns are the known patterns, and its dual prices are
 * those of the remaining pieces. Costs and prices are in units of the scaled area of the stock that
 * is cheapest for its area. */

#pragma once

#include "pack/guillotine/remaining.h"

typedef struct InlayMasterLp InlayMasterLp;

/* Borrows `remaining`, which must not change while the program lasts. */
InlayMasterLp *inlay_master_lp_new (const InlayCutRules *rules, const InlayRemaining *remaining);
void inlay_master_lp_free (InlayMasterLp *master);

/* Keeps each piece's price within `box_width` times its area of the price given. Unbounded prices
 * swing wildly while few patterns are known (the boxstep method of Marsten, Hogan and Blankenship
 * 1975). Call it before the first column is added. */
void inlay_master_lp_centre (InlayMasterLp *master, const float *prices, double box_width);

/* Adds a pattern that the remaining pieces can supply. Returns FALSE if one with the same pieces is
 * known. */
gboolean inlay_master_lp_add_column (InlayMasterLp *master, const InlayPattern *pattern);
/* Takes one simplex step. Returns FALSE once the program is at its optimum. */
gboolean inlay_master_lp_improve (InlayMasterLp *master, guint64 *work);

/* Returns the cost of the current solution. */
double inlay_master_lp_cost (const InlayMasterLp *master);
/* Returns the number of pieces that no sheet holds because their prices may not rise far enough. */
double inlay_master_lp_shortfall (const InlayMasterLp *master);
/* Returns the dual price of one piece of the type. */
double inlay_master_lp_piece_price (const InlayMasterLp *master, guint type);
/* Returns the cost of a sheet, plus the dual price of its stock if that is running out. */
double inlay_master_lp_sheet_price (const InlayMasterLp *master, guint stock);

/* Returns the number of rows, which is also the number of places in the basis. */
guint inlay_master_lp_n_rows (const InlayMasterLp *master);
/* Returns the pattern at one place of the basis, or NULL, and sets `amount` to how often it is
 * cut. */
const InlayPattern *inlay_master_lp_used (const InlayMasterLp *master, guint place, double *amount);
/* Returns up to `most` patterns, those with the lowest reduced cost. */
InlayPatternList *inlay_master_lp_get_best (const InlayMasterLp *master, guint most);
