/* A flow layout sets boxes in rows, as GtkFlowBox does. */

#pragma once

#include "render/view.h"

/* Flows boxes that the caller knows into rows no wider than `width`, and returns their bounds. */
typedef InlayBox (*InlayFlowFunc) (gpointer data, double width);

/* Moves the boxes, in order and from the origin, into rows. Only a row of one box may be wider than
 * `width`. Returns their bounds. */
InlayBox inlay_flow_within (InlayBox *boxes, guint n, double column_gap, double row_gap,
                            double width);
/* Tries several widths for boxes that cover `area`, and ends with the one that can be shown largest
 * in a viewport `aspect` times as wide as it is high. Returns the bounds. */
InlayBox inlay_flow_best (InlayFlowFunc flow, gpointer data, double area, double widest,
                          double aspect);
/* Moves the boxes, in order and from the origin, into the rows that can be shown largest in a
 * viewport `aspect` times as wide as it is high. Returns their bounds. */
InlayBox inlay_flow (InlayBox *boxes, guint n, double column_gap, double row_gap, double aspect);
