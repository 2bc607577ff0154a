/* Whole generations, for the species that make each from the last. */

#pragma once

#include "engine/island.h"

/* Adds one or more members to the island. */
typedef void (*InlayBirth) (InlayIsland *island);

/* Counts an evaluation, offers the individual and adds it. */
void inlay_island_admit (InlayIsland *island, InlayIndividual individual);
/* Adds a copy of one of its own members, which needs no evaluation. */
void inlay_island_repeat (InlayIsland *island, guint index);

/* Brings the island to `size` members; FALSE if it was stopped first, but never while empty. */
gboolean inlay_generation_fill (InlayIsland *island, guint size, InlayBirth birth);
/* Adds as many children as there are members, behind them, and then removes the parents. If it is
 * stopped, it removes the children instead. */
void inlay_generation_replace (InlayIsland *island, InlayBirth birth);
/* Cuts the members down to `size`. The `n_worst` worst stay. The other places go to the best in
 * turn, each taking its own with the probability `rate`, and equals coming in a random order. */
void inlay_generation_thin (InlayIsland *island, guint size, double rate, guint n_worst);
