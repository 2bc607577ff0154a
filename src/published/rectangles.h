/* What the published methods for rectangles share. All three fill the stock from x = 0 onwards:
 * where a paper's layout grows upward, it is mirrored in the diagonal. */

#pragma once

#include "engine/operators/order.h"
#include "pack/common/problem.h"
#include "published/common.h"

/* Their decoders take quadratic time, and a generation holds every genome in full. */
#define INLAY_PUBLISHED_MAX_PIECES INLAY_ORDER_MAX_GENES

/* A piece in the priority list of a decoder. */
typedef struct
{
  guint type;
  gboolean turned;
} InlayListedPiece;

/* What a decoder has placed on the one sheet. It is large, but only its start is touched. */
typedef struct
{
  const InlayPackProblem *problem;
  guint n_items;
  double worth, mass;
  InlayPackItem items[INLAY_PUBLISHED_MAX_PIECES];
} InlayLoad;

void inlay_load_init (InlayLoad *load, const InlayPackProblem *problem);
/* Whether the mass limit allows one more piece of the type. */
gboolean inlay_load_bears (const InlayLoad *load, guint type);
void inlay_load_add (InlayLoad *load, InlayListedPiece piece, gint64 x, gint64 y);
InlayPlan *inlay_load_to_plan (const InlayLoad *load);
/* The individual of a fill job, which takes over `genes`. */
InlayIndividual inlay_load_individual (const InlayLoad *load, InlayGenes *genes);

static inline gint64
inlay_listed_size (const InlayPackProblem *problem, InlayListedPiece piece, InlayAxis axis)
{
  return problem->types[piece.type].size[axis ^ (guint) piece.turned];
}

/* A gene for each copy of each piece, holding its type. */
InlayGenes *inlay_published_list_types (const InlayPackProblem *problem);

/* For InlayMethod: they take one flawless sheet or roll, cut freely. */
char *inlay_published_rectangles_objection (const InlayJob *job);
