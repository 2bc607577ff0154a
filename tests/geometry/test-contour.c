#include "geometry/shape.h"

#define MM 1e6

/* Returns a figure around the origin that does not cross itself. Some of its edges are arcs. */
static GArray *
random_contour (GRand *rand)
{
  GArray *contour = inlay_contour_new ();
  int n_corners = g_rand_int_range (rand, 4, 9);

  for (int i = 0; i < n_corners; i++)
    {
      double angle = 2 * G_PI * i / n_corners, reach = g_rand_double_range (rand, 80, 100) * MM;
      double bulge = g_rand_boolean (rand) ? g_rand_double_range (rand, -0.2, 0.5) : 0;

      inlay_contour_add (contour, reach * cos (angle), reach * sin (angle), bulge);
    }
  return contour;
}

static GArray *
flattened (const GArray *contour, double tolerance)
{
  g_autoptr (GArray) points = inlay_contour_flatten (contour, TRUE, tolerance);
  GArray *polygon = inlay_contour_new ();

  for (guint i = 0; i < points->len; i++)
    inlay_contour_add (polygon, g_array_index (points, InlayPoint, i).x,
                       g_array_index (points, InlayPoint, i).y, 0);
  return polygon;
}

static void
test_ring (void)
{
  InlayPoint centre = { 50 * MM, 70 * MM };
  g_autoptr (InlayShape) ring = inlay_shape_new (inlay_contour_new_circle (centre, 20 * MM));
  InlayBounds bounds = inlay_shape_bounds (ring);

  inlay_shape_add_hole (ring, inlay_contour_new_circle (centre, 10 * MM));
  g_assert_cmpfloat_with_epsilon (inlay_shape_area (ring) / MM / MM, 300 * G_PI, 1e-9);
  g_assert_cmpfloat_with_epsilon (inlay_contour_length (ring->outline, TRUE), 40 * G_PI * MM, 1e-3);
  g_assert_cmpfloat (bounds.low.y, ==, 50 * MM);
  g_assert_cmpfloat (bounds.high.y, ==, 90 * MM);
  /* These points lie on the chord that the two half circles share. */
  g_assert_true (inlay_shape_contains (ring, (InlayPoint){ 35 * MM, 70 * MM }));
  g_assert_false (inlay_shape_contains (ring, centre));
  g_assert_false (inlay_shape_contains (ring, (InlayPoint){ 25 * MM, 70 * MM }));
}

static void
test_place_mirrors_before_turning (void)
{
  g_autoptr (InlayShape) triangle = inlay_shape_new (inlay_contour_new ());
  InlayTransform transform;
  InlayBounds bounds;
  InlayPoint tip;

  inlay_contour_add (triangle->outline, 0, 0, 0);
  inlay_contour_add (triangle->outline, 40, 0, 0);
  inlay_contour_add (triangle->outline, 0, 10, 0);
  transform = inlay_shape_place (triangle, TRUE, 90, (InlayPoint){ 100, 200 }, &bounds);
  tip = inlay_transform_point (&transform, (InlayPoint){ 40, 0 });

  g_assert_cmpfloat (bounds.high.x, ==, 110);
  g_assert_cmpfloat (bounds.high.y, ==, 240);
  g_assert_cmpfloat (tip.x, ==, 110);
  g_assert_cmpfloat (tip.y, ==, 200);
}

static void
test_arcs_agree_with_fine_polygons (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int run = 0; run < 100; run++)
    {
      const double tolerance = 1e-3 * MM;
      g_autoptr (GArray) contour = random_contour (rand);
      g_autoptr (GArray) polygon = flattened (contour, tolerance);
      InlayBounds exact = inlay_contour_bounds (contour, TRUE);
      InlayBounds near = inlay_contour_bounds (polygon, TRUE);

      g_assert_cmpfloat_with_epsilon (inlay_contour_signed_area (contour),
                                      inlay_contour_signed_area (polygon),
                                      tolerance * inlay_contour_length (contour, TRUE));
      g_assert_cmpfloat (inlay_point_distance (exact.low, near.low), <, 2 * tolerance);
      g_assert_cmpfloat (inlay_point_distance (exact.high, near.high), <, 2 * tolerance);
      for (int i = 0; i < 20; i++)
        {
          InlayPoint probe = { g_rand_double_range (rand, -120, 120) * MM,
                               g_rand_double_range (rand, -120, 120) * MM };

          g_assert_cmpint (inlay_contour_contains (contour, probe), ==,
                           inlay_contour_contains (polygon, probe));
        }
    }
}

static void
test_reversing_and_mirroring_negate_the_area (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int run = 0; run < 100; run++)
    {
      g_autoptr (GArray) contour = random_contour (rand);
      InlayTransform mirror = inlay_transform_compose (
          inlay_transform_scaling (-1, 1), inlay_transform_rotation (360 * g_rand_double (rand)));
      g_autoptr (GArray) reversed = inlay_contour_reverse (contour, TRUE);
      g_autoptr (GArray) mirrored = inlay_contour_transform (contour, &mirror);
      double area = inlay_contour_signed_area (contour);

      g_assert_cmpfloat_with_epsilon (inlay_contour_signed_area (reversed) / area, -1, 1e-12);
      g_assert_cmpfloat_with_epsilon (inlay_contour_signed_area (mirrored) / area, -1, 1e-12);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/contour/ring", test_ring);
  g_test_add_func ("/contour/place-mirrors-before-turning", test_place_mirrors_before_turning);
  g_test_add_func ("/contour/arcs-agree-with-fine-polygons", test_arcs_agree_with_fine_polygons);
  g_test_add_func ("/contour/reversing-and-mirroring-negate-the-area",
                   test_reversing_and_mirroring_negate_the_area);
  return g_test_run ();
}
