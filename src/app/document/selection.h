/* Which rows of a job are selected. */

#pragma once

#include "app/document/document.h"

typedef struct
{
  GArray *pieces; /* guint, rising; never changed in place, so it can be shared */
  guint stock;
} InlaySelection;

/* Sorts the rows, and drops repeats and those that the job lacks. */
InlaySelection inlay_selection_new (const InlayJob *job, const guint *pieces, guint n_pieces,
                                    guint stock);
InlaySelection inlay_selection_copy (const InlaySelection *selection);
/* Returns the same pieces and stock in the rows that they have in `job`, the result of the edit. */
InlaySelection inlay_selection_follow (const InlaySelection *selection, const InlayEdit *edit,
                                       const InlayJob *job);
void inlay_selection_clear (InlaySelection *selection);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlaySelection, inlay_selection_clear)

gboolean inlay_selection_equal (const InlaySelection *a, const InlaySelection *b);
gboolean inlay_selection_has_piece (const InlaySelection *selection, guint row);
