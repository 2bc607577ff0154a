/* Runs: the rows of a group that are of one material lie end to end along their lengths, in row
 * order and a kerf apart. Copy k of each row that has that many makes run k. */

#pragma once

#include "model/plan.h"

typedef struct InlayGrainGroups InlayGrainGroups;

/* Borrows the job. */
InlayGrainGroups *inlay_grain_groups_new (const InlayJob *job);
void inlay_grain_groups_free (InlayGrainGroups *runs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayGrainGroups, inlay_grain_groups_free)

/* Whether a placement of the sheet is not in a whole run; `index` then gets one that is not. */
gboolean inlay_grain_groups_find_broken (InlayGrainGroups *runs, const InlaySheet *sheet,
                                         guint *index);

/* Returns the rising guint rows that are wanted of the piece's group and material, or NULL if
 * there are none or it has no group. */
const GArray *inlay_grain_groups_get_rows (InlayGrainGroups *runs, const InlayPiece *member);
/* Counts those rows. */
guint inlay_grain_groups_count_rows (InlayGrainGroups *runs, const InlayPiece *member);

/* The longest run that a row is part of, or else the row itself, as one piece whose strings are
 * borrowed. */
InlayPiece inlay_grain_groups_as_piece (InlayGrainGroups *runs, const InlayPiece *member);
