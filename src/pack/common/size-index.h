/* The pieces that wait for a place, searchable by the size of a gap in logarithmic time. */

#pragma once

#include "pack/common/problem.h"

/* Pieces of an earlier tier are offered first. */
#define INLAY_N_TIERS 6

/* A type in one of its orientations. */
typedef struct
{
  gint64 size[2];
  guint type;
  gboolean turned;
  guint tier;
} InlayShape;

typedef struct InlayShapeIndex InlayShapeIndex;

/* `tiers` has an entry for each type; a type in no valid tier is left out. */
InlayShapeIndex *inlay_shape_index_new (const InlayPackProblem *problem, const guint *tiers);
void inlay_shape_index_free (InlayShapeIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayShapeIndex, inlay_shape_index_free)

/* The widest shape, of the first tier that has one, within `length` by `width`; or NULL. */
const InlayShape *inlay_shape_index_find (const InlayShapeIndex *index, gint64 length,
                                          gint64 width);
void inlay_shape_index_remove (InlayShapeIndex *index, const InlayShape *shape);
