/* Crossovers for orders: genes that hold each number from 0 to their length - 1 once. */

#pragma once

#include "engine/operators/genes.h"

#define INLAY_ORDER_MAX_GENES 1000

typedef enum
{
  /* The mother's genes before `start`, then the rest in the father's order. */
  INLAY_ORDER_ONE_POINT,
  /* Partially matched (Goldberg and Lingle 1985): the mother's run in its place and the father's
   * genes around it, each that the run repeats traded for the one that the run displaced. */
  INLAY_ORDER_PMX,
  /* Order (Davis 1985): the mother's run in its place, then the rest in the father's order, both
   * read and written from the run's end round to its start. */
  INLAY_ORDER_OX,
  /* Cycle (Oliver, Smith and Holland 1987): each gene keeps the place that it has in a parent. */
  INLAY_ORDER_CX,
  /* Jakobs (1996): the mother's run goes to the front, then the rest in the father's order. */
  INLAY_ORDER_JAKOBS,
  INLAY_N_ORDER_CROSSOVERS,
} InlayOrderCrossover;

/* All that is random in a crossover. With the parents exchanged, it gives the second child. */
typedef struct
{
  guint start, end; /* the run */
  guint64 cycles;   /* cycle k comes from the father if bit k mod 64 is set */
} InlayOrderCut;

/* 0, 1, 2 and so on. */
InlayGenes *inlay_order_new (guint length);
InlayOrderCut inlay_order_cut_new (InlayOrderCrossover crossover, guint length,
                                   InlayRandom *random);
InlayGenes *inlay_order_cross (InlayOrderCrossover crossover, const InlayGenes *mother,
                               const InlayGenes *father, InlayOrderCut cut);
