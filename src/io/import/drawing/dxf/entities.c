#include "io/import/drawing/dxf/entities.h"

#include "io/import/drawing/dxf/spline.h"

/* These are the flags of a polyline and of its vertices. */
#define POLYLINE_CLOSED 1
#define POLYLINE_3D 8
#define POLYLINE_MESH (16 | 64)
#define VERTEX_SPLINE_FRAME 16

/* An ellipse's parameters are often written with only six decimals. */
#define FULL_TURN_SLACK 2e-6

typedef struct
{
  double x, y, z;
} Vector;

InlayPoint
inlay_dxf_point (const InlayDxfRecord *record, int code)
{
  return (InlayPoint){ inlay_dxf_number (record, code, 0),
                       inlay_dxf_number (record, code + 10, 0) };
}

static Vector
cross (Vector a, Vector b)
{
  return (Vector){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

static Vector
normalised (Vector v)
{
  double length = hypot (hypot (v.x, v.y), v.z);

  return length > 0 ? (Vector){ v.x / length, v.y / length, v.z / length } : (Vector){ 0, 0, 1 };
}

static Vector
extrusion_of (const InlayDxfRecord *record)
{
  InlayPoint flat = inlay_dxf_point (record, 210);

  return normalised ((Vector){ flat.x, flat.y, inlay_dxf_number (record, 230, 1) });
}

/* This is the format's "arbitrary axis algorithm". */
void
inlay_dxf_enter_plane (InlayPathPen *pen, const InlayDxfRecord *record, double elevation)
{
  Vector z = extrusion_of (record);
  gboolean upright = fabs (z.x) < 1.0 / 64 && fabs (z.y) < 1.0 / 64;
  Vector x = normalised (cross (upright ? (Vector){ 0, 1, 0 } : (Vector){ 0, 0, 1 }, z));
  Vector y = cross (z, x);

  pen->transform = inlay_transform_compose (
      (InlayTransform){ x.x, x.y, y.x, y.y, z.x * elevation, z.y * elevation }, pen->transform);
}

/* Returns the anticlockwise turn between two angles. Equal angles give `if_equal`. */
static double
sweep_between (double start, double end, double if_equal)
{
  double sweep = fmod (end - start, 2 * G_PI);

  if (start == end)
    return if_equal;
  if (fabs (end - start) > G_PI && fabs (remainder (sweep, 2 * G_PI)) < FULL_TURN_SLACK)
    return 2 * G_PI;
  return sweep < 0 ? sweep + 2 * G_PI : sweep;
}

static void
draw_arc (InlayPathPen *pen, const InlayDxfRecord *record, double start, double end)
{
  double radius = fabs (inlay_dxf_number (record, 40, 0));

  inlay_dxf_enter_plane (pen, record, inlay_dxf_number (record, 30, 0));
  inlay_path_pen_ellipse_path (
      pen, &(InlayEllipse){ inlay_dxf_point (record, 10), { radius, 0 }, { 0, radius } },
      start * G_PI / 180, sweep_between (start * G_PI / 180, end * G_PI / 180, 0));
}

static void
draw_ellipse (InlayPathPen *pen, const InlayDxfRecord *record)
{
  InlayPoint major = inlay_dxf_point (record, 11);
  Vector minor =
      cross (extrusion_of (record), (Vector){ major.x, major.y, inlay_dxf_number (record, 31, 0) });
  double ratio = inlay_dxf_number (record, 40, 1), start = inlay_dxf_number (record, 41, 0);
  InlayEllipse ellipse = { inlay_dxf_point (record, 10),
                           major,
                           { minor.x * ratio, minor.y * ratio } };

  inlay_path_pen_ellipse_path (
      pen, &ellipse, start,
      sweep_between (start, inlay_dxf_number (record, 42, 2 * G_PI), 2 * G_PI));
}

static void
draw_vertices (InlayPathPen *pen, const GArray *vertices, gboolean closed)
{
  for (guint i = 0; i < inlay_contour_n_segments (vertices, closed); i++)
    {
      InlaySegment segment = inlay_contour_segment (vertices, i);

      if (i == 0)
        inlay_path_pen_move (pen, segment.from);
      inlay_path_pen_segment (pen, segment.to, segment.bulge);
    }
  inlay_path_pen_end (pen, closed);
}

void
inlay_dxf_draw_line (InlayPathPen *pen, const InlayDxfRecord *record)
{
  inlay_path_pen_move (pen, inlay_dxf_point (record, 10));
  inlay_path_pen_segment (pen, inlay_dxf_point (record, 11), 0);
  inlay_path_pen_end (pen, FALSE);
}

void
inlay_dxf_draw_vertex_groups (InlayPathPen *pen, const InlayDxfRecord *record, gboolean closed)
{
  g_autoptr (GArray) vertices = inlay_contour_new ();

  for (guint i = 1; i < record->n_groups; i++)
    {
      const InlayDxfGroup *group = &record->groups[i];

      if (group->code == 10)
        inlay_contour_add (vertices, group->number, 0, 0);
      else if (group->code == 20 && vertices->len > 0)
        inlay_contour_vertex (vertices, vertices->len - 1)->y = group->number;
      else if (group->code == 42 && vertices->len > 0)
        inlay_contour_vertex (vertices, vertices->len - 1)->bulge = group->number;
    }
  draw_vertices (pen, vertices, closed);
}

static void
draw_light_polyline (InlayPathPen *pen, const InlayDxfRecord *record)
{
  inlay_dxf_enter_plane (pen, record, inlay_dxf_number (record, 38, 0));
  inlay_dxf_draw_vertex_groups (pen, record, inlay_dxf_integer (record, 70, 0) & POLYLINE_CLOSED);
}

static void
draw_polyline (InlayPathPen *pen, const InlayDxfRecord *record, const InlayDxfRecord *end)
{
  g_autoptr (GArray) vertices = inlay_contour_new ();
  int flags = inlay_dxf_integer (record, 70, 0);

  for (const InlayDxfRecord *at = record + 1; at < end && inlay_dxf_is (at, "VERTEX"); at++)
    if (!(inlay_dxf_integer (at, 70, 0) & VERTEX_SPLINE_FRAME))
      inlay_contour_add (vertices, inlay_dxf_number (at, 10, 0), inlay_dxf_number (at, 20, 0),
                         inlay_dxf_number (at, 42, 0));
  if (!(flags & POLYLINE_3D))
    inlay_dxf_enter_plane (pen, record, inlay_dxf_number (record, 30, 0));
  draw_vertices (pen, vertices, flags & POLYLINE_CLOSED);
}

gboolean
inlay_dxf_draw_figure (InlayPathPen *pen, const InlayDxfRecord *record, const InlayDxfRecord *end)
{
  if (inlay_dxf_is (record, "LINE"))
    inlay_dxf_draw_line (pen, record);
  else if (inlay_dxf_is (record, "CIRCLE"))
    draw_arc (pen, record, 0, 360);
  else if (inlay_dxf_is (record, "ARC"))
    draw_arc (pen, record, inlay_dxf_number (record, 50, 0), inlay_dxf_number (record, 51, 360));
  else if (inlay_dxf_is (record, "ELLIPSE"))
    draw_ellipse (pen, record);
  else if (inlay_dxf_is (record, "LWPOLYLINE"))
    draw_light_polyline (pen, record);
  else if (inlay_dxf_is (record, "POLYLINE")
           && !(inlay_dxf_integer (record, 70, 0) & POLYLINE_MESH))
    draw_polyline (pen, record, end);
  else if (inlay_dxf_is (record, "SPLINE"))
    inlay_dxf_draw_spline (pen, record, 71, 41);
  else
    return FALSE;
  return TRUE;
}
