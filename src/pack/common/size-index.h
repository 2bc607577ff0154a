/* Finds an unplaced piece for a gap of a given size, in logarithmic time. */

#pragma once

#include "pack/common/problem.h"

/* The pieces of an earlier tier are found first. */
#define INLAY_N_TIERS 6

/* An entry stands for a type in one of its orientations. */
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

/* Returns the widest entry that fits `length` by `width`, from the first tier that has one. Returns
 * NULL if none fits. */
const InlayIndexedSize *inlay_size_index_find (const InlaySizeIndex *index, gint64 length,
                                               gint64 width);
/* Keeps an entry that inlay_size_index_find() returned from being found again. */
void inlay_size_index_remove (InlaySizeIndex *index, const InlayIndexedSize *entry);
