#include "engine/operators/genes.h"

#include <string.h>

static gsize
size_of (guint length)
{
  return sizeof (InlayGenes) + length * sizeof (int);
}

InlayGenes *
inlay_genes_new (guint length)
{
  InlayGenes *genes = g_malloc0 (size_of (length));

  genes->length = length;
  return genes;
}

gpointer
inlay_genes_copy (gconstpointer problem, gconstpointer genes)
{
  return g_memdup2 (genes, size_of (((const InlayGenes *) genes)->length));
}

double
inlay_genes_distance (gconstpointer problem, gconstpointer a, gconstpointer b)
{
  const InlayGenes *first = a, *second = b;
  guint n_different = 0;

  for (guint i = 0; i < first->length; i++)
    n_different += first->at[i] != second->at[i];
  return (double) n_different / MAX (first->length, 1);
}

gboolean
inlay_genes_equal (const InlayGenes *a, const InlayGenes *b)
{
  return a->length == b->length && memcmp (a->at, b->at, a->length * sizeof (int)) == 0;
}

void
inlay_genes_shuffle (InlayGenes *genes, InlayRandom *random)
{
  inlay_random_shuffle (random, (guint *) genes->at, genes->length);
}

void
inlay_genes_swap (InlayGenes *genes, InlayRandom *random)
{
  guint first, second;
  int gene;

  if (genes->length < 2)
    return;
  first = inlay_random_below (random, genes->length);
  second = (first + 1 + inlay_random_below (random, genes->length - 1)) % genes->length;
  gene = genes->at[first];
  genes->at[first] = genes->at[second];
  genes->at[second] = gene;
}

gboolean
inlay_genes_flip (InlayGenes *genes, double probability, InlayRandom *random)
{
  gboolean has_flipped = FALSE;

  for (guint i = 0; i < genes->length; i++)
    if (inlay_random_chance (random, probability))
      {
        genes->at[i] ^= 1;
        has_flipped = TRUE;
      }
  return has_flipped;
}

void
inlay_arrays_cross (gpointer a, gpointer b, gsize gene_size, guint length, const guint *points,
                    guint n_points)
{
  guint8 *first = a, *second = b;

  for (guint i = 0; i < n_points; i += 2)
    {
      gsize end = gene_size * (i + 1 < n_points ? points[i + 1] : length);

      for (gsize byte = gene_size * points[i]; byte < end; byte++)
        {
          guint8 kept = first[byte];

          first[byte] = second[byte];
          second[byte] = kept;
        }
    }
}

double
inlay_real_mutate (double value, double scale, InlayRandom *random)
{
  double share = inlay_random_unit (random);

  return value + scale * share * share * share * inlay_random_normal (random);
}
