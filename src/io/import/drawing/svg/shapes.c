#include "io/import/drawing/svg/shapes.h"

#include <string.h>

#define SEPARATORS " \t\r\n,"
/* An arc command has the most numbers. */
#define MAX_ARGUMENTS 7

typedef struct
{
  InlayPathPen *pen;
  InlayPoint start;   /* This is where the subpath began. */
  InlayPoint control; /* This is the last control point of the previous curve. */
  char previous;      /* This is the previous command, in upper case. */
} Path;

/* This is the conversion from ends to a centre that the SVG specification describes. */
static void
draw_arc (InlayPathPen *pen, const double *v, InlayPoint to)
{
  double rx = fabs (v[0]), ry = fabs (v[1]), cosine = cos (v[2] * G_PI / 180),
         sine = sin (v[2] * G_PI / 180);
  InlayPoint half = { (pen->at.x - to.x) / 2, (pen->at.y - to.y) / 2 };
  /* In these coordinates the ellipse is a unit circle, and the chord's middle is the origin. */
  InlayPoint from = { (cosine * half.x + sine * half.y) / rx,
                      (cosine * half.y - sine * half.x) / ry };
  double reach = hypot (from.x, from.y), growth = fmax (1, reach), offset, sweep;
  InlayEllipse ellipse = {
    .u = { growth * rx * cosine, growth * rx * sine },
    .v = { -growth * ry * sine, growth * ry * cosine },
  };
  InlayPoint centre;

  if (rx == 0 || ry == 0 || reach == 0)
    {
      inlay_path_pen_segment (pen, to, 0);
      return;
    }
  from = (InlayPoint){ from.x / growth, from.y / growth };
  reach /= growth;
  sweep = (v[3] != 0 ? 2 * G_PI - 2 * asin (reach) : 2 * asin (reach)) * (v[4] != 0 ? 1 : -1);
  offset = sqrt (1 - reach * reach) / reach * (v[3] != v[4] ? 1 : -1);
  centre = (InlayPoint){ offset * from.y, -offset * from.x };
  ellipse.centre = (InlayPoint){ to.x + half.x + ellipse.u.x * centre.x + ellipse.v.x * centre.y,
                                 to.y + half.y + ellipse.u.y * centre.x + ellipse.v.y * centre.y };
  inlay_path_pen_ellipse (pen, &ellipse, atan2 (from.y - centre.y, from.x - centre.x), sweep);
  pen->at = to;
}

static InlayPoint
towards (InlayPoint from, InlayPoint to, double share)
{
  return (InlayPoint){ from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share };
}

/* Draws one command, given in upper case. Its numbers are relative to `origin`. */
static void
draw_command (Path *path, char command, const double *v, guint n, InlayPoint origin)
{
  InlayPathPen *pen = path->pen;
  InlayPoint at = pen->at, first = { origin.x + v[0], origin.y + v[1] };
  InlayPoint to = command == 'H'   ? (InlayPoint){ first.x, at.y }
                  : command == 'V' ? (InlayPoint){ at.x, origin.y + v[0] }
                                   : (InlayPoint){ origin.x + v[n - 2], origin.y + v[n - 1] };

  if (command == 'S' || command == 'T')
    first = strchr (command == 'S' ? "CS" : "QT", path->previous) != NULL
                ? towards (path->control, at, 2)
                : at;
  if (command != 'M' && path->previous == 'Z')
    inlay_path_pen_move (pen, at);

  if (command == 'M')
    inlay_path_pen_move (pen, path->start = to);
  else if (command == 'C' || command == 'S')
    {
      path->control = (InlayPoint){ origin.x + v[n - 4], origin.y + v[n - 3] };
      inlay_path_pen_bezier (pen, first, path->control, to);
    }
  else if (command == 'Q' || command == 'T')
    {
      path->control = first;
      inlay_path_pen_bezier (pen, towards (at, first, 2.0 / 3), towards (to, first, 2.0 / 3), to);
    }
  else if (command == 'A')
    draw_arc (pen, v, to);
  else
    inlay_path_pen_segment (pen, to, 0);
  pen->at = to;
}

/* Reads a command's numbers and counts them. Returns 0 if the command or a number is bad. */
static guint
scan_arguments (const char **at, char command, double *v)
{
  static const char commands[] = "HVMLTSQCA";
  static const guint counts[] = { 1, 1, 2, 2, 2, 4, 4, 6, 7 };
  const char *found = strchr (commands, command);
  guint n = found != NULL && command != '\0' ? counts[found - commands] : 0;

  for (guint i = 0; i < n; i++)
    if (command == 'A' && (i == 3 || i == 4))
      {
        /* A flag is one digit, and needs no separator after it. */
        *at += strspn (*at, SEPARATORS);
        if (**at != '0' && **at != '1')
          return 0;
        v[i] = *(*at)++ - '0';
      }
    else if (!inlay_svg_scan_number (at, &v[i]))
      return 0;
  return n;
}

static void
draw_path (InlayPathPen *pen, const char *at)
{
  Path path = { .pen = pen };
  char letter = '\0';

  pen->at = (InlayPoint){ 0, 0 };
  while (at != NULL && *(at += strspn (at, SEPARATORS)) != '\0' && pen->error == NULL)
    {
      const char *start = at;
      double v[MAX_ARGUMENTS] = { 0 };
      char command;
      guint n;

      if (g_ascii_isalpha (*at))
        letter = *at++;
      else if (letter == 'M' || letter == 'm')
        letter = letter == 'M' ? 'L' : 'l';
      command = g_ascii_toupper (letter);
      n = scan_arguments (&at, command, v);
      if (command == 'Z' && at > start)
        {
          inlay_path_pen_end (pen, TRUE);
          pen->at = path.start;
        }
      else if (n == 0 || (path.previous == '\0' && command != 'M'))
        inlay_svg_fail_at (pen, "d", start);
      else
        draw_command (&path, command, v, n, letter == command ? (InlayPoint){ 0, 0 } : pen->at);
      path.previous = command;
    }
  inlay_path_pen_end (pen, FALSE);
}

static void
draw_points (InlayPathPen *pen, const char *at, gboolean closed)
{
  for (guint i = 0; at != NULL && *(at += strspn (at, SEPARATORS)) != '\0' && pen->error == NULL;
       i++)
    {
      const char *start = at;
      InlayPoint point;

      if (!inlay_svg_scan_number (&at, &point.x) || !inlay_svg_scan_number (&at, &point.y))
        inlay_svg_fail_at (pen, "points", start);
      else if (i == 0)
        inlay_path_pen_move (pen, point);
      else
        inlay_path_pen_segment (pen, point, 0);
    }
  inlay_path_pen_end (pen, closed);
}

static InlayPoint
read_point (InlayPathPen *pen, const InlaySvgNode *node, const char *x, const char *y,
            const InlaySvgScale *scale)
{
  return (InlayPoint){ inlay_svg_length (pen, node, x, scale, 0),
                       inlay_svg_length (pen, node, y, scale, 0) };
}

/* Either radius stands for the other if that is missing. */
static InlayPoint
read_radii (InlayPathPen *pen, const InlaySvgNode *node, const InlaySvgScale *scale)
{
  double rx = inlay_svg_length (pen, node, "rx", scale, -1),
         ry = inlay_svg_length (pen, node, "ry", scale, -1);

  return (InlayPoint){ rx >= 0 ? rx : ry, ry >= 0 ? ry : rx };
}

static void
draw_rectangle (InlayPathPen *pen, const InlaySvgNode *node, const InlaySvgScale *scale)
{
  static const InlayPoint corners[] = { { 1, 1 }, { 0, 1 }, { 0, 0 }, { 1, 0 } };
  static const InlayPoint arc_starts[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  InlayPoint low = read_point (pen, node, "x", "y", scale);
  InlayPoint size = read_point (pen, node, "width", "height", scale),
             r = read_radii (pen, node, scale);

  if (size.x <= 0 || size.y <= 0)
    return;
  r = r.x > 0 && r.y > 0 ? (InlayPoint){ fmin (r.x, size.x / 2), fmin (r.y, size.y / 2) }
                         : (InlayPoint){ 0, 0 };
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      InlayPoint centre = { low.x + r.x + corners[i].x * (size.x - 2 * r.x),
                            low.y + r.y + corners[i].y * (size.y - 2 * r.y) };
      InlayPoint start = { centre.x + arc_starts[i].x * r.x, centre.y + arc_starts[i].y * r.y };

      if (i == 0)
        inlay_path_pen_move (pen, start);
      else
        inlay_path_pen_segment (pen, start, 0);
      if (r.x > 0)
        inlay_path_pen_ellipse (pen, &(InlayEllipse){ centre, { r.x, 0 }, { 0, r.y } }, i * G_PI_2,
                                G_PI_2);
    }
  inlay_path_pen_end (pen, TRUE);
}

static void
draw_ellipse (InlayPathPen *pen, const InlaySvgNode *node, const InlaySvgScale *scale)
{
  InlayPoint centre = read_point (pen, node, "cx", "cy", scale);
  InlayPoint r = inlay_svg_is (node, "circle") ? read_point (pen, node, "r", "r", scale)
                                               : read_radii (pen, node, scale);

  if (r.x > 0 && r.y > 0)
    inlay_path_pen_ellipse_path (pen, &(InlayEllipse){ centre, { r.x, 0 }, { 0, r.y } }, 0,
                                 2 * G_PI);
}

gboolean
inlay_svg_is_shape (const InlaySvgNode *node)
{
  static const char *const tags[] = { "path", "rect",     "circle",  "ellipse",
                                      "line", "polyline", "polygon", NULL };

  return g_strv_contains (tags, node->tag);
}

void
inlay_svg_draw_shape (InlayPathPen *pen, const InlaySvgNode *node, const InlaySvgScale *scale)
{
  if (inlay_svg_is (node, "path"))
    draw_path (pen, inlay_svg_attribute (node, "d"));
  else if (inlay_svg_is (node, "rect"))
    draw_rectangle (pen, node, scale);
  else if (inlay_svg_is (node, "circle") || inlay_svg_is (node, "ellipse"))
    draw_ellipse (pen, node, scale);
  else if (inlay_svg_is (node, "line"))
    {
      inlay_path_pen_move (pen, read_point (pen, node, "x1", "y1", scale));
      inlay_path_pen_segment (pen, read_point (pen, node, "x2", "y2", scale), 0);
      inlay_path_pen_end (pen, FALSE);
    }
  else
    draw_points (pen, inlay_svg_attribute (node, "points"), inlay_svg_is (node, "polygon"));
}
