/* The generations of one island. It runs a grouping genetic algorithm, whose genes
 * are whole bars (Falkenauer 1996), and dives. */

#pragma once

#include "pack/bars/bound.h"
#include "pack/common/stop-rule.h"

/* All islands read this, and it changes only between generations. */
typedef struct
{
  InlayBarProblem *problem;
  InlayBarBounds bounds;
  /* The linear program of the whole job found these patterns useful. */
  GPtrArray *patterns;
  /* This is the best solution so far, as inlay_bar_solution_rate() ranks it. */
  InlayIndividual best;
  InlayStopRule stop_rule;
  /* This is the result of inlay_bar_estimate_mass_price(). */
  double mass_price;
  gboolean crosses, dives;
} InlayBarShared;

/* These are the functions of an InlaySpecies whose problem is an InlayBarShared. */
void inlay_bar_populate (InlayIsland *island);
void inlay_bar_breed (InlayIsland *island);
void inlay_bar_island_state_free (gpointer state);

/* Offers a rated solution as the island's champion, and makes it a member if it is fit enough. */
void inlay_bar_admit (InlayIsland *island, const InlayIndividual *rated);
