#include "pack/common/stop-rule.h"

/* With one more generation for each piece, this leaves time for a few whole dives. */
#define MIN_PATIENCE 100
/* Further pieces add no patience, so that the largest jobs also stall within seconds. */
#define MAX_PIECES_COUNTED 1000
/* The offcut and the cuts matter less than the cost and improve sooner, so they get less time. */
#define MIN_POLISHING 8
#define PIECES_PER_POLISHING 20
/* Tiny improvements can go on for long, so polishing ends after this many times its wait. */
#define MAX_POLISHING_WAITS 4

InlayStopRule
inlay_stop_rule_new (guint n_pieces, double patience_factor, gboolean polishes)
{
  double size = MIN (n_pieces, MAX_PIECES_COUNTED);

  return (InlayStopRule){
    .patience = patience_factor * (MIN_PATIENCE + size),
    .polishing = polishes ? MIN_POLISHING + size / PIECES_PER_POLISHING : 0,
  };
}

InlaySearchStatus
inlay_stop_rule_get_status (const InlayStopRule *rule, const InlaySearchState *state,
                            gboolean meets_bounds)
{
  double since_improvement = (double) (state->generation - state->improved_at);
  double since_gain = (double) (state->generation - rule->gained_at);

  if (meets_bounds)
    return since_improvement >= rule->polishing
                   || since_gain >= MAX_POLISHING_WAITS * rule->polishing
               ? INLAY_SEARCH_DONE
               : INLAY_SEARCH_GOING;
  /* A run whose last gain came late gets half as long again. */
  return since_gain >= MAX (rule->patience, (double) rule->gained_at / 2) ? INLAY_SEARCH_STALLED
                                                                          : INLAY_SEARCH_GOING;
}
