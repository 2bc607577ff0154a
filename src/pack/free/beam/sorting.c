#include "pack/free/beam/sorting.h"

/* Moves the candidates above `pivot`, or also those at it, to the front, and returns where they
 * end. It always swaps, as a branch on scores would be mispredicted half the time. */
static inline guint
partition (InlayBeamCandidate *candidates, guint from, guint to, float pivot, gboolean or_equal)
{
  guint split = from;

  for (guint i = from; i < to; i++)
    {
      InlayBeamCandidate candidate = candidates[i];

      candidates[i] = candidates[split];
      candidates[split] = candidate;
      split += or_equal ? candidate.score >= pivot : candidate.score > pivot;
    }
  return split;
}

float
inlay_candidates_select (InlayBeamCandidate *candidates, guint n_candidates, guint n_kept)
{
  guint from = 0, to = n_candidates;

  for (;;)
    {
      float a = candidates[from].score, b = candidates[(from + to) / 2].score,
            c = candidates[to - 1].score;
      float pivot = MAX (MIN (a, b), MIN (MAX (a, b), c));
      guint split = partition (candidates, from, to, pivot, FALSE);

      if (split >= n_kept)
        to = split;
      else if (split > from)
        from = split;
      else if ((from = partition (candidates, from, to, pivot, TRUE)) >= n_kept)
        return pivot;
    }
}

void
inlay_sort_keys (guint64 *keys, guint n_keys)
{
  /* This is Shell's sort with Ciura's gaps. */
  static const guint gaps[] = { 301, 132, 57, 23, 10, 4, 1 };

  for (guint pass = n_keys < 24 ? G_N_ELEMENTS (gaps) - 1 : 0; pass < G_N_ELEMENTS (gaps); pass++)
    for (guint gap = gaps[pass], i = gap; i < n_keys; i++)
      {
        guint64 key = keys[i];
        guint at = i;

        for (; at >= gap && keys[at - gap] > key; at -= gap)
          keys[at] = keys[at - gap];
        keys[at] = key;
      }
}
