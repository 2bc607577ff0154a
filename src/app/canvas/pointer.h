/* What the pointer does on a desk. Places are pixels. */

#pragma once

#include "app/canvas/state.h"

/* The primary button. `extends` adds the piece's row to the selection, or takes it out. */
void inlay_desk_press (InlayDesk *desk, InlaySpot pixel, gboolean extends);
void inlay_desk_move (InlayDesk *desk, InlaySpot pixel);
/* `again` marks the end of a double click. */
void inlay_desk_release (InlayDesk *desk, gboolean again);
void inlay_desk_leave (InlayDesk *desk);

/* Before a menu opens there. */
void inlay_desk_focus_at (InlayDesk *desk, InlaySpot pixel);

/* Its name in CSS. */
const char *inlay_desk_cursor (const InlayDesk *desk);
