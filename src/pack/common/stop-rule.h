/* Decides when a search for a cutting plan is over. The rule counts generations, never time.
 *
 * A gain is a plan that places more value or costs less. Polishing is the work on the offcut and
 * the cuts that remains once the bounds rule out any gain. */

#pragma once

#include "engine/method.h"

typedef struct
{
  /* The run has stalled after this many generations without a gain. */
  double patience;
  /* Polishing is over after this many generations without any improvement. */
  double polishing;
  /* This generation brought the last gain. The search keeps it up to date. */
  guint64 gained_at;
} InlayStopRule;

/* Returns the rule for a job of this size. `patience_factor` is below 1 for a search that gains in
 * quicker steps than column generation does. A search that does not polish ends at the bounds. */
InlayStopRule inlay_stop_rule_new (guint n_pieces, double patience_factor, gboolean polishes);

/* Returns the status of the search. Take `meets_bounds` from inlay_ranking_meets_bounds(). */
InlaySearchStatus inlay_stop_rule_get_status (const InlayStopRule *rule,
                                              const InlaySearchState *state, gboolean meets_bounds);
