#include "pack/free/beam/candidates.h"

/* Moves the offers above `pivot`, or also those at it, to the front, and returns where they end. It
 * always swaps, as a branch on scores would be mispredicted half the time. */
static inline guint
partition (InlayOffer *offers, guint from, guint to, float pivot, gboolean or_equal)
{
  guint split = from;

  for (guint i = from; i < to; i++)
    {
      InlayOffer offer = offers[i];

      offers[i] = offers[split];
      offers[split] = offer;
      split += or_equal ? offer.score >= pivot : offer.score > pivot;
    }
  return split;
}

float
inlay_offers_select (InlayOffer *offers, guint n_offers, guint n_kept)
{
  guint from = 0, to = n_offers;

  for (;;)
    {
      float a = offers[from].score, b = offers[(from + to) / 2].score, c = offers[to - 1].score;
      float pivot = MAX (MIN (a, b), MIN (MAX (a, b), c));
      guint split = partition (offers, from, to, pivot, FALSE);

      if (split >= n_kept)
        to = split;
      else if (split > from)
        from = split;
      else if ((from = partition (offers, from, to, pivot, TRUE)) >= n_kept)
        return pivot;
    }
}
