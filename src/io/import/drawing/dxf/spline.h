/* The SPLINE entity of DXF. */

#pragma once

#include "io/import/drawing/dxf/groups.h"
#include "io/import/drawing/pen.h"

/* Draws the spline from its control points, knots and weights, or else through its fit points. A
 * hatch has other codes for the degree and the weights than a SPLINE. */
void inlay_dxf_draw_spline (InlayPathPen *pen, const InlayDxfRecord *record, int degree_code,
                            int weight_code);
