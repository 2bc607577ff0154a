#include "engine/operators/order.h"

#include <string.h>

InlayGenes *
inlay_order_new (guint length)
{
  InlayGenes *order = inlay_genes_new (length);

  for (guint i = 0; i < length; i++)
    order->at[i] = (int) i;
  return order;
}

InlayOrderCut
inlay_order_cut_new (InlayOrderCrossover crossover, guint length, InlayRandom *random)
{
  guint first, second;

  if (crossover == INLAY_ORDER_CX)
    return (InlayOrderCut){ .cycles = inlay_random_bits (random) };
  if (crossover == INLAY_ORDER_ONE_POINT)
    return (InlayOrderCut){ .start = 1 + inlay_random_below (random, length - 1) };
  first = inlay_random_below (random, length);
  second = inlay_random_below (random, length);
  return (InlayOrderCut){ MIN (first, second), MAX (first, second) + 1 };
}

/* Puts the mother's genes from `start` to `end` at place `to`. The others follow them in the order
 * that the father has from place `from` on. Both arrays wrap round. */
static void
keep_segment (const InlayGenes *mother, const InlayGenes *father, guint start, guint end, guint to,
              guint from, InlayGenes *child)
{
  guint8 taken[INLAY_ORDER_MAX_GENES];
  guint n = child->length;

  memset (taken, 0, n);
  for (guint i = start; i < end; i++)
    {
      child->at[to++] = mother->at[i];
      taken[mother->at[i]] = TRUE;
    }
  for (guint missing = n - (end - start); missing > 0; from++)
    {
      int gene = father->at[from < n ? from : from - n];

      child->at[to < n ? to : to - n] = gene;
      to += !taken[gene];
      missing -= !taken[gene];
    }
}

static void
find_places (const InlayGenes *order, guint *places)
{
  for (guint i = 0; i < order->length; i++)
    places[order->at[i]] = i;
}

static void
cross_matched (const InlayGenes *mother, const InlayGenes *father, InlayOrderCut cut,
               InlayGenes *child)
{
  guint in_mother[INLAY_ORDER_MAX_GENES];

  find_places (mother, in_mother);
  for (guint i = 0; i < child->length; i++)
    {
      gboolean in_segment = i >= cut.start && i < cut.end;
      int gene = in_segment ? mother->at[i] : father->at[i];

      while (!in_segment && in_mother[gene] >= cut.start && in_mother[gene] < cut.end)
        gene = father->at[in_mother[gene]];
      child->at[i] = gene;
    }
}

static void
cross_cycles (const InlayGenes *mother, const InlayGenes *father, guint64 cycles, InlayGenes *child)
{
  guint in_mother[INLAY_ORDER_MAX_GENES];
  guint8 done[INLAY_ORDER_MAX_GENES];
  guint cycle = 0;

  find_places (mother, in_mother);
  memset (done, 0, child->length);
  for (guint first = 0; first < child->length; first++)
    if (!done[first])
      {
        const InlayGenes *parent = cycles >> cycle++ % 64 & 1 ? father : mother;

        for (guint i = first; !done[i]; i = in_mother[father->at[i]])
          {
            child->at[i] = parent->at[i];
            done[i] = TRUE;
          }
      }
}

InlayGenes *
inlay_order_cross (InlayOrderCrossover crossover, const InlayGenes *mother,
                   const InlayGenes *father, InlayOrderCut cut)
{
  g_return_val_if_fail (mother->length == father->length, NULL);
  g_return_val_if_fail (mother->length <= INLAY_ORDER_MAX_GENES, NULL);

  InlayGenes *child = inlay_genes_copy (NULL, mother);

  if (crossover == INLAY_ORDER_ONE_POINT)
    keep_segment (mother, father, 0, cut.start, 0, 0, child);
  else if (crossover == INLAY_ORDER_PMX)
    cross_matched (mother, father, cut, child);
  else if (crossover == INLAY_ORDER_OX)
    keep_segment (mother, father, cut.start, cut.end, cut.start, cut.end, child);
  else if (crossover == INLAY_ORDER_CX)
    cross_cycles (mother, father, cut.cycles, child);
  else
    keep_segment (mother, father, cut.start, cut.end, 0, 0, child);
  return child;
}
