/* What a sheet of each stock row counts for when plans are compared. */

#pragma once

#include "model/job.h"

/* Tells whether the user gave any row of stock a price, even one of 0. */
gboolean inlay_job_has_prices (const InlayJob *job);

/* Tells whether the row has to be bought at a price that the user did not give. */
gboolean inlay_stock_lacks_price (const InlayStock *stock);

/* Returns the row's own price if it has one. Otherwise, in a job with prices, an offcut is free and
 * a whole sheet is estimated from its area. Returns NAN if there is nothing to go by, which never
 * happens in a job with a price above 0. */
double inlay_stock_price (const InlayJob *job, const InlayStock *stock);

/* Returns what a sheet adds to the objective: that price, or else its area in the job's unit. */
double inlay_stock_cost (const InlayJob *job, const InlayStock *stock);
/* Returns the true area by which prices are estimated and ties are settled. Its unit is fixed, so
 * that the job's own cannot change a choice even by rounding. */
double inlay_stock_square_millimetres (const InlayStock *stock);
