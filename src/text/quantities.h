/* Sizes, distances, shares and costs as text in the user's locale. */

#pragma once

#include "model/cost/cost.h"

/* Returns a text such as "720 × 560 mm". */
char *inlay_describe_size (InlayLength length, InlayLength width, InlayUnit unit);
/* Returns a total length of cuts or banding, such as "12.4 m" or "40.7 ft", rounded up.
 * `distance` is in nanometres. */
char *inlay_describe_distance (double distance, InlayUnit unit);
/* Returns a share from 0 to 1 as "88.4 %". Nothing less than 1 is rounded to 100 %. */
char *inlay_share_format (double share);
/* Returns the cost with two decimals. It has no currency, because a job names none. */
char *inlay_cost_format (double cost);
/* Returns "60.00", or "60.00 (incomplete)" if some of the stock has no price. */
char *inlay_describe_total (const InlayCost *cost);
/* Returns "no price" for a row that the bill's total lacks, if a total is shown; otherwise NULL. */
const char *inlay_missing_price_note (const InlayBill *bill, const InlayStock *stock);
