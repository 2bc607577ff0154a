/* What the published methods for rectangles share. All three fill the stock from x = 0 onwards:
 * where a paper's layout grows upward, it is mirrored in the diagonal. */

#pragma once

#include "engine/operators/order.h"
#include "pack/common/problem.h"
#include "published/common.h"

/* Their decoders take quadratic time, and a generation holds every genome in full. */
#define INLAY_PUBLISHED_MAX_PIECES INLAY_ORDER_MAX_GENES

/* This is an entry in a decoder's priority list. */
typedef struct
{
  guint type;
  gboolean turned;
} InlayListedPiece;

/* A decoder writes its placements on the one sheet here. The struct is large, but only the used
 * items are touched. */
typedef struct
{
  const InlayPackProblem *problem;
  guint n_items;
  double value, mass;
  InlayPackPlacement items[INLAY_PUBLISHED_MAX_PIECES];
} InlayDecodedLayout;

/* Makes the layout empty. */
void inlay_decoded_layout_init (InlayDecodedLayout *layout, const InlayPackProblem *problem);
/* Returns TRUE if the mass limit allows one more piece of the type. */
gboolean inlay_decoded_layout_allows_mass (const InlayDecodedLayout *layout, guint type);
/* Appends a piece, without checking that it fits. */
void inlay_decoded_layout_add (InlayDecodedLayout *layout, InlayListedPiece piece, gint64 x,
                               gint64 y);

/* Returns the piece's size along an axis of the sheet. */
static inline gint64
inlay_listed_size (const InlayPackProblem *problem, InlayListedPiece piece, InlayAxis axis)
{
  return problem->types[piece.type].size[axis ^ (guint) piece.turned];
}

/* Returns a gene for each copy of each piece, which holds its type. */
InlayGenes *inlay_published_list_types (const InlayPackProblem *problem);

typedef struct InlayRectanglesProblem InlayRectanglesProblem;

/* Writes the layout that a genome stands for. */
typedef void (*InlayDecodeFunc) (const InlayRectanglesProblem *problem, const InlayGenes *genes,
                                 InlayDecodedLayout *layout);

/* The problem of each method for rectangles starts with these fields. */
struct InlayRectanglesProblem
{
  InlayPublishedProblem base;
  InlayPackProblem *pack;
  InlayGenes *types; /* This comes from inlay_published_list_types(). */
  InlayDecodeFunc decode;
};

/* Compiles the job into `problem`, and returns a search on one island that takes over `problem`. */
InlaySearch inlay_rectangles_search_new (InlayRectanglesProblem *problem, const InlayJob *job,
                                         const InlaySpecies *species, InlayDecodeFunc decode);
/* Evaluates a genome of a fill job by the value of the pieces that it places. */
InlayIndividual inlay_rectangles_evaluate_fill (InlayIsland *island, InlayGenes *genes);

/* Serves as InlayMethod.refusal: the methods take only one sheet or roll, without defects and cut
 * freely. */
char *inlay_rectangles_refusal (const InlayJob *job);
