/* Genomes that are a row of whole numbers, and the operators that suit any row. */

#pragma once

#include "engine/random.h"

typedef struct
{
  guint length;
  int at[];
} InlayGenes;

/* All 0. Release it with g_free(). */
InlayGenes *inlay_genes_new (guint length);
/* Both fit InlaySpecies, and ignore `problem`. The distance is the share of places that differ. */
gpointer inlay_genes_copy (gconstpointer problem, gconstpointer genes);
double inlay_genes_distance (gconstpointer problem, gconstpointer a, gconstpointer b);
gboolean inlay_genes_equal (const InlayGenes *a, const InlayGenes *b);

void inlay_genes_shuffle (InlayGenes *genes, InlayRandom *random);
/* Exchanges the genes of two different places, if there are two. */
void inlay_genes_swap (InlayGenes *genes, InlayRandom *random);
/* For genes of 0 and 1: flips each with this probability. */
void inlay_genes_flip (InlayGenes *genes, double probability, InlayRandom *random);

/* Crossover at any number of points, for genes of any size: the rows trade all that lies after each
 * point. `points` rise, and each counts the genes before it. */
void inlay_rows_cross (gpointer a, gpointer b, gsize gene_size, guint length, const guint *points,
                       guint n_points);
/* Mutation of a real gene: a normal step whose deviation is at most `scale` and often far less, so
 * that one setting serves both to explore and to refine. */
double inlay_real_mutate (double value, double scale, InlayRandom *random);
