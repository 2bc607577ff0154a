/* A grain group keeps the figure of the wood running across several pieces, such as drawer fronts.
 * The rows of a group that are of one material lie end to end in a strip, in row order and a kerf
 * apart. The first copies of all the rows form one strip, the second copies another, and so on. */

#pragma once

#include "model/plan.h"

typedef struct InlayGrainGroups InlayGrainGroups;

/* Makes an index of the groups, which borrows the job. */
InlayGrainGroups *inlay_grain_groups_new (const InlayJob *job);
void inlay_grain_groups_free (InlayGrainGroups *groups);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayGrainGroups, inlay_grain_groups_free)

/* Tells whether some placement of the sheet is not in a whole strip, and then puts one such in
 * `index`. */
gboolean inlay_grain_groups_find_broken (InlayGrainGroups *groups, const InlaySheet *sheet,
                                         guint *index);

/* Returns the rising guint rows that are wanted of the piece's group and material, or NULL if
 * there are none or it has no group. */
const GArray *inlay_grain_groups_get_rows (InlayGrainGroups *groups, const InlayPiece *member);
/* Counts the rows that inlay_grain_groups_get_rows() returns. */
guint inlay_grain_groups_count_rows (InlayGrainGroups *groups, const InlayPiece *member);

/* Returns the longest strip that a row is part of, or else the row itself, as one piece whose
 * strings are borrowed. */
InlayPiece inlay_grain_groups_as_piece (InlayGrainGroups *groups, const InlayPiece *member);
