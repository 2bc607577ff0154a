/* Which edits make a search's answer stale. */

#pragma once

#include "app/document/document.h"

/* Returns whether a search of the edit's job could end differently from one of `old_job`. Names,
 * the unit, banding, the method and the order of rows make no difference. */
gboolean inlay_edit_outdates_plan (const InlayEdit *edit, const InlayJob *old_job);
/* Returns whether the plan has to be updated, if only for the order of rows or for its offcuts. */
gboolean inlay_edit_touches_plan (const InlayEdit *edit, const InlayJob *old_job);
/* Returns whether the edit moves or removes rows. */
gboolean inlay_edit_moves_rows (const InlayEdit *edit);
