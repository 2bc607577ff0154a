/* The objective of a job in terms that a user knows. */

#pragma once

#include "model/job.h"

/* Tells whether all the stock is bars of one width, so that an area stands for a length. */
gboolean inlay_job_measures_length (const InlayJob *job);
/* Tells whether plans are compared in money, with no price missing and not all of them 0. */
gboolean inlay_job_is_fully_priced (const InlayJob *job);
/* Returns the cost that all sheets share, or NAN if they differ. */
double inlay_common_sheet_cost (const InlayJob *job);
/* Tells whether the best plan also has the fewest sheets. */
gboolean inlay_cost_counts_sheets (const InlayJob *job);

/* Returns what the objective measures, for a chart's axis, such as "Stock cost". */
char *inlay_objective_name (const InlayJob *job);
/* Returns the divisor that converts an objective to the unit of inlay_objective_name(). */
double inlay_objective_scale (const InlayJob *job);
/* Returns a value in that unit as a bare number. */
char *inlay_objective_format (double value);
/* Returns an objective as a text such as "7 sheets" or "2410 mm". */
char *inlay_describe_objective (const InlayJob *job, double objective);
/* Rounds the bound of a roll down to what a tape can measure, so that it still holds. Any other
 * bound is returned as it is. */
double inlay_objective_round_bound (const InlayJob *job, double bound);
/* Returns the rounded bound as a text like that of an objective. */
char *inlay_describe_objective_bound (const InlayJob *job, double bound);
/* Returns the words for a plan that is proven optimal, such as "fewest possible". */
const char *inlay_describe_proof (const InlayJob *job);
