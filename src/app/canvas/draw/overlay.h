/* What goes over the picture: the hover, the handles, and whatever is held. */

#pragma once

#include "app/canvas/state.h"

gboolean inlay_desk_has_marks (const InlayDesk *desk);
void inlay_draw_marks (InlayPainter *painter, const InlayDesk *desk);
