/* Gathers a sheet's gaps on one side by pushing its pieces to the other. */

#pragma once

#include "pack/free/local-search/draft.h"

/* Pushes the pieces along `axis`, away from 0 if `upward`, as far as they go. Sheets of very many
 * pieces are left alone, as the time grows with their square. Returns the work done. */
guint64 inlay_draft_slide (InlayDraft *draft, guint sheet, guint axis, gboolean upward);
/* Slides every sheet toward the origin. Returns the work done. */
guint64 inlay_draft_compact (InlayDraft *draft);
