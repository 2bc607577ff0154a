/* Draws single DXF entities with a pen whose transform, layer and colour are set. */

#pragma once

#include "io/import/drawing/dxf/groups.h"
#include "io/import/drawing/pen.h"

/* Returns the point whose x has this code. */
InlayPoint inlay_dxf_point (const InlayDxfRecord *record, int code);
/* Makes the pen draw in the entity's own plane, as seen from above. */
void inlay_dxf_enter_plane (InlayPathPen *pen, const InlayDxfRecord *record, double elevation);
/* Draws the line between the points of the codes 10 and 11. */
void inlay_dxf_draw_line (InlayPathPen *pen, const InlayDxfRecord *record);
/* Draws the polyline whose vertices and bulges are the record's own groups. */
void inlay_dxf_draw_vertex_groups (InlayPathPen *pen, const InlayDxfRecord *record,
                                   gboolean closed);
/* Draws a line, arc, circle, ellipse, polyline or spline, and returns FALSE for anything else. The
 * vertices of a polyline are the records that follow it, before `end`. */
gboolean inlay_dxf_draw_figure (InlayPathPen *pen, const InlayDxfRecord *record,
                                const InlayDxfRecord *end);
