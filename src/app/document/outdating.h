/* Which edits make a search's answer stale. */

#pragma once

#include "app/document/document.h"

/* Whether a search of the edit's job could end otherwise than one of `old_job`. Names, the unit,
 * banding, the method and the order of rows make no difference. */
gboolean inlay_edit_outdates_plan (const InlayEdit *edit, const InlayJob *old_job);
/* Whether the plan has to be worked over, be it only for the order of rows or for its offcuts. */
gboolean inlay_edit_touches_plan (const InlayEdit *edit, const InlayJob *old_job);
gboolean inlay_edit_moves_rows (const InlayEdit *edit);
