#include "support/random-shape.h"

#define MM 1e6

InlayShape *
shape_new_polygon (const double *corners, guint n_corners)
{
  GArray *outline = inlay_contour_new ();

  for (guint i = 0; i < n_corners; i++)
    inlay_contour_add (outline, corners[2 * i] * MM, corners[2 * i + 1] * MM, 0);
  return inlay_shape_new (outline);
}

InlayShape *
shape_new_rectangle (double length, double width)
{
  return shape_new_polygon ((double[]){ 0, 0, 0, width, length, width, length, 0 }, 4);
}

InlayShape *
shape_new_disc (double radius)
{
  return inlay_shape_new (inlay_contour_new_circle ((InlayPoint){ 0, 0 }, radius * MM));
}

static double
between (InlayRandom *random, double low, double high)
{
  return low + (high - low) * inlay_random_unit (random);
}

/* Every corner is seen from the origin, and the arcs are too flat to cross anything. */
InlayShape *
shape_new_star (double size, double min_share, InlayRandom *random)
{
  GArray *outline = inlay_contour_new ();
  guint n_corners = 5 + inlay_random_below (random, 8);

  for (guint i = 0; i < n_corners; i++)
    {
      double angle = (i + between (random, 0, 0.3)) * 2 * G_PI / n_corners;
      double radius = size * MM / 2 * between (random, min_share, 1);

      inlay_contour_add (outline, radius * cos (angle), radius * sin (angle),
                         inlay_random_chance (random, 0.15) ? between (random, -0.1, 0.1) : 0);
    }
  return inlay_shape_new (outline);
}

/* Its measures are whole numbers of one unit, so that many edges coincide. */
static InlayShape *
shape_new_comb (double unit, InlayRandom *random)
{
  GArray *outline = inlay_contour_new ();
  guint n_teeth = 2 + inlay_random_below (random, 4);

  inlay_contour_add (outline, n_teeth * unit, 0, 0);
  inlay_contour_add (outline, 0, 0, 0);
  for (guint i = 0; i < n_teeth; i++)
    {
      double height = unit * (i % 2 == 0 ? 2 + inlay_random_below (random, 2) : 1);

      inlay_contour_add (outline, i * unit, height, 0);
      inlay_contour_add (outline, (i + 1) * unit, height, 0);
    }
  return inlay_shape_new (outline);
}

InlayShape *
shape_new_random (double size, InlayRandom *random)
{
  double unit = size / 4;
  InlayShape *shape;

  switch (inlay_random_below (random, 8))
    {
    case 0:
      return shape_new_rectangle (unit * (1 + inlay_random_below (random, 4)), unit);
    case 1:
    case 2:
      return shape_new_comb (unit * MM, random);
    case 3:
      shape = shape_new_disc (size / 2);
      inlay_shape_add_hole (shape,
                            inlay_contour_new_circle ((InlayPoint){ 0, 0 }, size * MM * 0.4));
      return shape;
    case 4:
      shape = shape_new_rectangle (6 * unit, 5 * unit);
      inlay_shape_add_hole (
          shape, inlay_contour_new_rectangle (
                     (InlayBounds){ { unit * MM, unit * MM }, { 5 * unit * MM, 4 * unit * MM } }));
      return shape;
    default:
      return shape_new_star (size, 0.35, random);
    }
}
