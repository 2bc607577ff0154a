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
} InlayIndexedSize;

typedef struct InlaySizeIndex InlaySizeIndex;

/* `tiers` has an entry for each type; a type in no valid tier is left out. */
InlaySizeIndex *inlay_size_index_new (const InlayPackProblem *problem, const guint *tiers);
void inlay_size_index_free (InlaySizeIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySizeIndex, inlay_size_index_free)

/* The widest shape, of the first tier that has one, within `length` by `width`; or NULL. */
const InlayIndexedSize *inlay_size_index_find (const InlaySizeIndex *index, gint64 length,
                                               gint64 width);
void inlay_size_index_remove (InlaySizeIndex *index, const InlayIndexedSize *entry);
