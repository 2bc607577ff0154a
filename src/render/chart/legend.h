/* How the curves of a chart are told apart. */

#pragma once

#include "render/chart/chart.h"

/* Returns the font of a chart's numbers and labels. */
InlayFont inlay_chart_font (const InlayStyle *style);
/* Returns the pen for a curve's role and colour. */
InlayPen inlay_curve_pen (const InlayStyle *style, const InlayCurve *curve);
/* Lists the curves that have labels, in rows from the top of the box for as long as they fit, but
 * always in one row. Returns the height that it took. */
double inlay_draw_legend (InlayPainter *painter, const InlayCurve *curves, guint n_curves,
                          InlayBox box);
