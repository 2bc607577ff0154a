/* Selects and sorts for the beam search's inner loop, where qsort() would allocate and call a
 * function for each pair. */

#pragma once

#include <glib.h>

/* A candidate names a partial layout and one more piece for it. */
typedef struct
{
  float score;
  guint16 parent, orientation;
} InlayBeamCandidate;

/* Moves the best `n_kept` to the front, and returns the lowest score among them. */
float inlay_candidates_select (InlayBeamCandidate *candidates, guint n_candidates, guint n_kept);

/* Sorts up to a few thousand keys into rising order. */
void inlay_sort_keys (guint64 *keys, guint n_keys);
