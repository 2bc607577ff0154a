/* A flow layout sets boxes in rows, as GtkFlowBox does. */

#pragma once

#include "render/view.h"

/* Moves the boxes, in order and from the origin, into the rows that can be shown largest in a
 * viewport `aspect` times as wide as it is high. Returns their bounds. */
InlayBox inlay_flow (InlayBox *boxes, guint n, double column_gap, double row_gap, double aspect);
