/* Lipnitskii's genes and his decoder, which only takes places where the piece's whole near side
 * rests on the sheet's edge or on other pieces. No piece can then overhang, so every such place is
 * on the skyline. */

#pragma once

#include "published/rectangles.h"

/* The rules have the names of the paper, whose bottom is x = 0 here and whose left is y = 0. */
typedef enum
{
  INLAY_RULE_BOTTOM_LEFT,  /* It takes the least x, and then the least y. */
  INLAY_RULE_BOTTOM_RIGHT, /* It takes the least x, and then the greatest y. */
  INLAY_RULE_LEFTMOST,     /* It takes the least y. */
  INLAY_RULE_TIGHTEST,     /* It takes the narrowest segment, and then the least x. */
  INLAY_N_RULES,
} InlayRule;

/* Packs a rule and a piece into one gene. */
static inline int
inlay_supported_gene (InlayRule rule, InlayListedPiece piece)
{
  return (int) ((piece.type * INLAY_N_RULES + rule) * 2 + piece.turned);
}

static inline InlayRule
inlay_supported_gene_rule (int gene)
{
  return (guint) gene / 2 % INLAY_N_RULES;
}

static inline InlayListedPiece
inlay_supported_gene_piece (int gene)
{
  return (InlayListedPiece){ (guint) gene / 2 / INLAY_N_RULES, gene & 1 };
}

/* Decodes the genes in order. A piece that finds no place is left out. */
void inlay_supported_decode (const InlayPackProblem *problem, const InlayGenes *genes,
                             InlayDecodedLayout *layout);
/* Lists the lengths at which both genomes' beginnings hold as many of each type, and returns how
 * many they are. The whole length is always one. */
guint inlay_supported_break_points (const InlayGenes *mother, const InlayGenes *father,
                                    guint *points);
