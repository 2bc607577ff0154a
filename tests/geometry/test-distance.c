#include "geometry/arc-fit.h"
#include "geometry/distance.h"

#define MM 1e6
#define N_SAMPLES 200

static InlayPoint
random_point (GRand *rand)
{
  return (InlayPoint){ g_rand_double (rand) * 100 * MM, g_rand_double (rand) * 100 * MM };
}

static InlaySegment
random_segment (GRand *rand)
{
  InlaySegment segment = { random_point (rand) };

  segment.to = random_point (rand);
  segment.bulge = g_rand_boolean (rand) ? g_rand_double_range (rand, -2, 2) : 0;
  return segment;
}

static void
test_distances (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 100; round++)
    {
      InlaySegment a = random_segment (rand), b = random_segment (rand);
      double exact = inlay_segment_distance (&a, &b, NULL), sampled = INFINITY;
      InlayPoint on_b[N_SAMPLES + 1];

      for (guint k = 0; k <= N_SAMPLES; k++)
        on_b[k] = inlay_segment_point (&b, (double) k / N_SAMPLES);
      for (guint i = 0; i <= N_SAMPLES; i++)
        {
          InlayPoint on_a = inlay_segment_point (&a, (double) i / N_SAMPLES);

          for (guint k = 0; k <= N_SAMPLES; k++)
            sampled = fmin (sampled, inlay_point_distance (on_a, on_b[k]));
        }
      g_assert_cmpfloat (exact, <=, sampled + 1);
      g_assert_cmpfloat (
          exact, >=,
          sampled - (inlay_segment_length (&a) + inlay_segment_length (&b)) / N_SAMPLES / 2);
    }
}

static void
test_box_tree (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));

  while (boxes->len < 300)
    {
      g_autoptr (InlayBoxTree) tree = inlay_box_tree_new (boxes);
      InlaySegment segment = random_segment (rand);
      InlayBounds box = inlay_segment_bounds (&segment);
      const GArray *found = inlay_box_tree_find (tree, box, 0);
      guint n = 0;

      for (guint i = 0; i < boxes->len; i++)
        {
          InlayBounds other = g_array_index (boxes, InlayBounds, i);

          if (other.low.x <= box.high.x && box.low.x <= other.high.x && other.low.y <= box.high.y
              && box.low.y <= other.high.y)
            g_assert_true (n < found->len && g_array_index (found, guint, n++) == i);
        }
      g_assert_cmpuint (found->len, ==, n);
      g_array_append_val (boxes, box);
    }
}

static InlayPoint
cubic_point (double t, gconstpointer data)
{
  const InlayPoint *p = data;

  return (InlayPoint){ p[0].x + t * (p[1].x - t * (3 * p[2].x - 2 * t * p[3].x)),
                       p[0].y + t * (p[1].y - t * (3 * p[2].y - 2 * t * p[3].y)) };
}

static void
test_arc_fit (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (GArray) contour = inlay_contour_new ();
      InlayPoint terms[4];
      gint64 budget = 100000;

      for (guint i = 0; i < G_N_ELEMENTS (terms); i++)
        terms[i] = random_point (rand);
      inlay_contour_add (contour, terms[0].x, terms[0].y, 0);
      g_assert_true (inlay_arc_fit (contour, cubic_point, terms, 1, 0.01 * MM, &budget));
      g_assert_cmpuint (contour->len, <, 40);
      for (guint i = 0; i <= N_SAMPLES; i++)
        {
          double least = INFINITY;

          for (guint k = 0; k + 1 < contour->len; k++)
            {
              InlaySegment segment = inlay_contour_segment (contour, k);

              least = fmin (least, inlay_segment_point_distance (
                                       &segment, cubic_point ((double) i / N_SAMPLES, terms)));
            }
          g_assert_cmpfloat (least, <=, 0.01 * MM);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/distance/segments", test_distances);
  g_test_add_func ("/distance/box-tree", test_box_tree);
  g_test_add_func ("/distance/arc-fit", test_arc_fit);
  return g_test_run ();
}
