/* The HATCH entity of DXF. */

#pragma once

#include "io/import/drawing/dxf/groups.h"
#include "io/import/drawing/pen.h"

/* Draws the boundaries of the hatch, without its pattern. */
void inlay_dxf_draw_hatch (InlayPathPen *pen, const InlayDxfRecord *record);
