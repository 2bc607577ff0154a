/* The objectives of a points job. `points` is an array of InlayPoint. */

#pragma once

#include "model/job.h"

/* Fails unless the value is in the range of InlayJob.edge_weight. */
gboolean inlay_edge_weight_validate (double weight, GError **error);
/* Fails unless the value is in the range of InlayJob.exponent. */
gboolean inlay_exponent_validate (double exponent, GError **error);

/* Returns `base` to the power of a job's exponent. The usual exponent of 1 costs no call of pow().
 */
static inline double
inlay_potential_power (double base, double exponent)
{
  return exponent == 1 ? base : pow (base, exponent);
}

/* Returns the potential, with distances in the job's unit. */
double inlay_points_potential (const InlayJob *job, const GArray *points);
/* Returns the radius of the largest equal circles that fit on the points, in nanometres. */
double inlay_points_radius (const InlayJob *job, const GArray *points);
/* Returns what one more point at `probe` would add to the potential, under the weights that hold
 * now. */
double inlay_points_potential_at (const InlayJob *job, const GArray *points, InlayPoint probe);
