/* A hatch is a list of boundaries, and a boundary is a polyline or a list of edges. Each is read
 * here as a record of its own, which starts at the group that gives its kind. */

#include "io/import/drawing/dxf/hatch.h"

#include "io/import/drawing/dxf/entities.h"
#include "io/import/drawing/dxf/spline.h"

#define CODE_BOUNDARY 92
#define CODE_EDGE 72
#define CODE_AFTER_BOUNDARIES 75
#define BOUNDARY_POLYLINE 2
#define EDGE_LINE 1
#define EDGE_ARC 2
#define EDGE_ELLIPSE 3
#define EDGE_SPLINE 4

/* Takes the groups from the next one with this code up to the one after from the front of `rest`,
 * and tells whether there were any. */
static gboolean
take_part (InlayDxfRecord *rest, int code, InlayDxfRecord *part)
{
  const InlayDxfGroup *start = rest->groups, *end = start + rest->n_groups, *at;

  while (start < end && start->code != code)
    start++;
  if (start == end)
    return FALSE;
  at = start + 1;
  while (at < end && at->code != code && at->code != CODE_AFTER_BOUNDARIES)
    at++;
  *part = (InlayDxfRecord){ start, (guint) (at - start) };
  *rest = (InlayDxfRecord){ at, (guint) (end - at) };
  return TRUE;
}

/* An edge gives true angles rather than parameters, and counts them clockwise if it runs so. */
static void
draw_round_edge (InlayPathPen *pen, const InlayDxfRecord *edge, InlayPoint major, double ratio)
{
  InlayEllipse ellipse = { inlay_dxf_point (edge, 10),
                           major,
                           { -major.y * ratio, major.x * ratio } };
  double turn = inlay_dxf_integer (edge, 73, 1) != 0 ? 1 : -1;
  double from = inlay_dxf_number (edge, 50, 0) * G_PI / 180,
         to = inlay_dxf_number (edge, 51, 360) * G_PI / 180;
  double start = atan2 (sin (from), ratio * cos (from));
  double sweep = fmod (atan2 (sin (to), ratio * cos (to)) - start + 2 * G_PI, 2 * G_PI);

  if (from != to && fabs (remainder (sweep, 2 * G_PI)) < 1e-9)
    sweep = 2 * G_PI;
  inlay_path_pen_ellipse_path (pen, &ellipse, turn * start, turn * sweep);
}

static void
draw_edge (InlayPathPen *pen, const InlayDxfRecord *edge)
{
  double kind = edge->groups->number;

  if (kind == EDGE_LINE)
    inlay_dxf_draw_line (pen, edge);
  else if (kind == EDGE_ARC)
    draw_round_edge (pen, edge, (InlayPoint){ inlay_dxf_number (edge, 40, 0), 0 }, 1);
  else if (kind == EDGE_ELLIPSE)
    draw_round_edge (pen, edge, inlay_dxf_point (edge, 11), inlay_dxf_number (edge, 40, 1));
  else if (kind == EDGE_SPLINE)
    inlay_dxf_draw_spline (pen, edge, 94, 42);
}

void
inlay_dxf_draw_hatch (InlayPathPen *pen, const InlayDxfRecord *record)
{
  InlayDxfRecord rest = *record, boundary, edge;

  inlay_dxf_enter_plane (pen, record, inlay_dxf_number (record, 30, 0));
  while (take_part (&rest, CODE_BOUNDARY, &boundary))
    if (fmod (boundary.groups->number, 2 * BOUNDARY_POLYLINE) >= BOUNDARY_POLYLINE)
      inlay_dxf_draw_vertex_groups (pen, &boundary, TRUE);
    else
      while (take_part (&boundary, CODE_EDGE, &edge))
        draw_edge (pen, &edge);
}
