/* The candidates for a beam's next layer. */

#pragma once

#include <glib.h>

/* A partial layout with one more piece, not yet made. */
typedef struct
{
  float score;
  guint16 parent, orientation;
} InlayBeamCandidate;

/* Moves the best `n_kept` to the front, and returns the lowest score among them. */
float inlay_candidates_select (InlayBeamCandidate *candidates, guint n_candidates, guint n_kept);

/* Ascending. For up to a few thousand keys. */
void inlay_sort_keys (guint64 *keys, guint n_keys);
