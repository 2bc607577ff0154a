/* Genomes that are an array of whole numbers, and the operators that suit any array. */

#pragma once

#include "engine/random.h"

typedef struct
{
  guint length;
  int at[];
} InlayGenes;

/* Returns genes that are all 0. Free them with g_free(). */
InlayGenes *inlay_genes_new (guint length);
/* Copies the genes. It ignores `problem`, which is there to fit InlaySpecies. */
gpointer inlay_genes_copy (gconstpointer problem, gconstpointer genes);
/* Returns the share of places that differ. It ignores `problem`, which is there to fit
 * InlaySpecies. */
double inlay_genes_distance (gconstpointer problem, gconstpointer a, gconstpointer b);
gboolean inlay_genes_equal (const InlayGenes *a, const InlayGenes *b);

void inlay_genes_shuffle (InlayGenes *genes, InlayRandom *random);
/* Exchanges the genes of two different places, if there are two. */
void inlay_genes_swap (InlayGenes *genes, InlayRandom *random);
/* Flips each gene, which must be 0 or 1, with this probability. Returns whether any flipped. */
gboolean inlay_genes_flip (InlayGenes *genes, double probability, InlayRandom *random);

/* Crosses two arrays of genes of any size in place: they exchange all that lies after each point.
 * `points` must rise, and each is the number of genes before it. */
void inlay_arrays_cross (gpointer a, gpointer b, gsize gene_size, guint length, const guint *points,
                         guint n_points);
/* Mutates a real gene by a normal step whose deviation is at most `scale` and often far less, so
 * that one setting serves both to explore and to refine. */
double inlay_real_mutate (double value, double scale, InlayRandom *random);
