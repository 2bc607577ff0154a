/* Crossovers for orders (permutations), which hold each number from 0 to their length - 1 once. */

#pragma once

#include "engine/operators/genes.h"

#define INLAY_ORDER_MAX_GENES 1000

typedef enum
{
  /* The child has the mother's genes before `start`, and then the rest in the father's order. */
  INLAY_ORDER_ONE_POINT,
  /* Partially matched crossover (Goldberg and Lingle 1985) keeps the mother's segment in place,
     with the father's genes around it. A gene that would occur twice is replaced by the one that
     the segment displaced. */
  INLAY_ORDER_PMX,
  /* Order crossover (Davis 1985) keeps the mother's segment in place. The rest follow in the
     father's order, read and written from the segment's end round to its start. */
  INLAY_ORDER_OX,
  /* In cycle crossover (Oliver, Smith and Holland 1987) each gene keeps the place that it has in
     one of the parents. */
  INLAY_ORDER_CX,
  /* Jakobs (1996) moves the mother's segment to the front. The rest follow in the father's order.
   */
  INLAY_ORDER_JAKOBS,
  INLAY_N_ORDER_CROSSOVERS,
} InlayOrderCrossover;

/* A cut holds the random choices of one crossover. With the parents exchanged, the same cut gives
 * the second child. */
typedef struct
{
  guint start, end; /* These bound the mother's segment. */
  guint64 cycles;   /* Cycle k comes from the father if bit k mod 64 is set. */
} InlayOrderCut;

/* Returns the order 0, 1, 2 and so on. */
InlayGenes *inlay_order_new (guint length);
/* Draws the random choices for crossing two orders of this length. */
InlayOrderCut inlay_order_cut_new (InlayOrderCrossover crossover, guint length,
                                   InlayRandom *random);
/* Returns a new child of the two orders. */
InlayGenes *inlay_order_cross (InlayOrderCrossover crossover, const InlayGenes *mother,
                               const InlayGenes *father, InlayOrderCut cut);
