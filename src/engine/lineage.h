/* Where an individual came from. A search records it for whoever watches, and never reads it. */

#pragma once

#include <glib.h>

/* A child is often made by several operators, which are applied in this order. */
typedef enum
{
  INLAY_OPERATOR_RESTART = 1 << 0,
  INLAY_OPERATOR_GROUP_CROSSOVER = 1 << 1,
  INLAY_OPERATOR_WEIGHT_CROSSOVER = 1 << 2,
  INLAY_OPERATOR_ORDER_CROSSOVER = 1 << 3,
  INLAY_OPERATOR_POINT_CROSSOVER = 1 << 4,
  INLAY_OPERATOR_SPLICE = 1 << 5,
  INLAY_OPERATOR_DIVE = 1 << 6,
  INLAY_OPERATOR_SQUEEZE = 1 << 7,
  INLAY_OPERATOR_CHOOSE = 1 << 8,
  INLAY_OPERATOR_GATHER = 1 << 9,
  INLAY_OPERATOR_TIDY = 1 << 10,
  INLAY_OPERATOR_RUIN_AND_RECREATE = 1 << 11,
  INLAY_OPERATOR_BEAM_SEARCH = 1 << 12,
  INLAY_OPERATOR_SHAKE = 1 << 13,
  INLAY_OPERATOR_RELOCATE = 1 << 14,
  INLAY_OPERATOR_SWAP = 1 << 15,
  INLAY_OPERATOR_GENE_MUTATION = 1 << 16,
  INLAY_OPERATOR_LOCAL_SEARCH = 1 << 17,
} InlayOperator;

/* A parent may be long gone, so its child keeps these facts about it. */
typedef struct
{
  double score;
  /* These say where and when the parent was made. */
  guint island, generation;
} InlayParent;

/* The lineage of a first plan is all zeros, and so is that of a search that records none. */
typedef struct
{
  guint operators; /* This has a bit for each InlayOperator. */
  guint island, generation;
  guint n_parents;
  InlayParent parents[2];
} InlayLineage;
