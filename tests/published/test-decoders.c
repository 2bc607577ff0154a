#include "published/area-problem.h"
#include "published/decoders/first-fit.h"
#include "published/decoders/slide.h"
#include "published/decoders/supported.h"

/* The fixture holds a job in whole millimetres, with one copy to a row, and its decoded layout. */
typedef struct
{
  InlayJob *job;
  InlayPackProblem *pack;
  InlayDecodedLayout layout;
} Fixture;

static void
fixture_clear (Fixture *fixture)
{
  inlay_pack_problem_free (fixture->pack);
  inlay_job_unref (fixture->job);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fixture, fixture_clear)

/* `sizes` holds a length and a width for each piece. A length of 0 makes a roll. */
static void
fixture_init (Fixture *fixture, guint length, guint width, const guint *sizes, guint n_sizes)
{
  fixture->job = inlay_job_new (length > 0 ? INLAY_GOAL_FILL : INLAY_GOAL_SHORTEST_LENGTH);
  inlay_job_add_stock (fixture->job, length * INLAY_MILLIMETRE, width * INLAY_MILLIMETRE);
  for (guint i = 0; i < n_sizes; i += 2)
    inlay_job_add_piece (fixture->job, sizes[i] * INLAY_MILLIMETRE, sizes[i + 1] * INLAY_MILLIMETRE,
                         1)
        ->mass = 1;
  fixture->pack = inlay_pack_problem_new (fixture->job);
  inlay_decoded_layout_init (&fixture->layout, fixture->pack);
}

/* `expected` has "type@x,y" for each piece in the order of placing. */
static void
assert_layout (const Fixture *fixture, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < fixture->layout.n_items; i++)
    {
      const InlayPackPlacement *item = &fixture->layout.items[i];

      g_string_append_printf (text, "%s%u@%d,%d", i > 0 ? " " : "", item->type, (int) item->at[0],
                              (int) item->at[1]);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static InlayGenes *
genes_of (const int *values, guint length)
{
  InlayGenes *genes = inlay_genes_new (length);

  memcpy (genes->at, values, length * sizeof (int));
  return genes;
}

/* The layout has x to the right and y upward:
 *
 *     1 1 1 4
 *     1 1 1 3
 *     1 1 1 3
 *     0 . . 3
 *     0 2 2 3
 *     0 2 2 3
 *
 * Piece 0 slides to the start and down. 1 slides to the start and rests on 0. 2 is stopped by 1,
 * goes down, and slides on under 1 to 0. 3 is stopped by 1 and goes down. 4 is stopped by 1 and
 * rests on 3. The hole stays, and counts towards the area. */
static void
test_slide (void)
{
  static const guint sizes[] = { 1, 3, 3, 3, 2, 2, 1, 5, 1, 1 };
  g_auto (Fixture) fixture;
  g_autofree InlayGenes *order = inlay_order_new (5);
  InlaySlideResult outline;

  fixture_init (&fixture, 0, 6, sizes, G_N_ELEMENTS (sizes));
  outline = inlay_slide_decode (fixture.pack, order, order, INLAY_SLIDES_REPEATED, &fixture.layout);
  assert_layout (&fixture, "0@0,0 1@0,3 2@1,0 3@3,0 4@3,5");
  g_assert_cmpint (outline.length, ==, 4);
  g_assert_cmpfloat (outline.area, ==, 24);
}

static gboolean
is_free (const InlayDecodedLayout *layout, guint n_items, const gint64 size[2], gint64 x, gint64 y)
{
  for (const InlayPackPlacement *item = layout->items; item < layout->items + n_items; item++)
    {
      const gint64 *other = layout->problem->types[item->type].size;

      if (x < item->at[0] + other[0] && item->at[0] < x + size[0] && y < item->at[1] + other[1]
          && item->at[1] < y + size[1])
        return FALSE;
    }
  return x >= 0 && y >= 0;
}

/* The decoder must agree with moving each piece one step at a time. */
static void
test_slide_by_steps (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      guint sizes[40] = { 1, 1 };
      InlaySlides slides = seed % 2;
      gint64 outline[12] = { 0 };
      g_auto (Fixture) fixture;
      double area;

      for (guint i = 2; i < G_N_ELEMENTS (sizes); i++)
        sizes[i] = 1 + inlay_random_below (&random, 6);
      fixture_init (&fixture, 0, G_N_ELEMENTS (outline), sizes, G_N_ELEMENTS (sizes));

      g_autofree InlayGenes *types = inlay_published_list_types (fixture.pack);
      g_autofree InlayGenes *order = inlay_order_new (types->length);

      inlay_genes_shuffle (order, &random);
      area = inlay_slide_decode (fixture.pack, types, order, slides, &fixture.layout).area;
      for (guint i = 0; i < order->length; i++)
        {
          const gint64 *size = fixture.pack->types[types->at[order->at[i]]].size;
          gint64 x = 120, y = (gint64) G_N_ELEMENTS (outline) - size[1];

          do
            {
              while (is_free (&fixture.layout, i, size, x - 1, y))
                x--;
              while (is_free (&fixture.layout, i, size, x, y - 1))
                y--;
            }
          while (slides == INLAY_SLIDES_REPEATED && is_free (&fixture.layout, i, size, x - 1, y));
          g_assert_cmpint (fixture.layout.items[i].at[0], ==, x);
          g_assert_cmpint (fixture.layout.items[i].at[1], ==, y);
          for (gint64 across = y; across < y + size[1]; across++)
            outline[across] = MAX (outline[across], x + size[0]);
        }
      for (guint y = 0; y < G_N_ELEMENTS (outline); y++)
        area -= (double) outline[y];
      g_assert_cmpfloat (area, ==, 0);
    }
}

/* On a sheet of 6 × 9, pieces 0 to 2 leave four segments across y:
 *
 *   0 to 3 at x = 3,   3 to 4 at x = 2,   4 to 6 at x = 4,   6 to 9 at x = 0.
 *
 * Piece 3 is 4 wide: it has room at x = 4, but no segment bears it whole. Each rule then sends the
 * unit square 4 to a place of its own. */
static void
test_supported (void)
{
  static const guint sizes[] = { 3, 3, 1, 2, 4, 2, 1, 4, 1, 1 };
  static const char *const layouts[INLAY_N_RULES] = {
    [INLAY_RULE_BOTTOM_LEFT] = "0@0,0 1@0,3 2@0,4 4@0,6",
    [INLAY_RULE_BOTTOM_RIGHT] = "0@0,0 1@0,3 2@0,4 4@0,8",
    [INLAY_RULE_LEFTMOST] = "0@0,0 1@0,3 2@0,4 4@3,0",
    [INLAY_RULE_TIGHTEST] = "0@0,0 1@0,3 2@0,4 4@2,3",
  };
  g_autofree InlayGenes *genes = inlay_genes_new (5);
  g_auto (Fixture) fixture;

  fixture_init (&fixture, 6, 9, sizes, G_N_ELEMENTS (sizes));
  for (InlayRule rule = 0; rule < INLAY_N_RULES; rule++)
    {
      for (guint i = 0; i < genes->length; i++)
        genes->at[i] = inlay_supported_gene (i == 4 ? rule : INLAY_RULE_BOTTOM_LEFT,
                                             (InlayListedPiece){ i, .turned = i == 1 });
      inlay_supported_decode (fixture.pack, genes, &fixture.layout);
      assert_layout (&fixture, layouts[rule]);
    }
  fixture.job->max_mass = 2;
  inlay_supported_decode (fixture.pack, genes, &fixture.layout);
  assert_layout (&fixture, "0@0,0 1@0,3");
}

static void
test_break_points (void)
{
  static const guint types[2][6] = { { 0, 1, 1, 2, 0, 3 }, { 1, 0, 1, 0, 3, 2 } };
  g_autofree InlayGenes *mother = inlay_genes_new (6);
  g_autofree InlayGenes *father = inlay_genes_new (6);
  static const guint expected[] = { 2, 3, 6 };
  guint points[6], n_points;

  /* Rules and orientations do not matter. */
  for (guint i = 0; i < 6; i++)
    {
      mother->at[i] = inlay_supported_gene (0, (InlayListedPiece){ types[0][i], FALSE });
      father->at[i] = inlay_supported_gene (3, (InlayListedPiece){ types[1][i], TRUE });
    }
  n_points = inlay_supported_break_points (mother, father, points);
  g_assert_cmpmem (points, n_points * sizeof (guint), expected, sizeof expected);
}

/* On a sheet of 7 × 6, the first block takes 0, skips 1 as too wide, takes 2 turned and has a strip
 * left that nothing fits. Where 2 ends, that strip widens to 3, and 3 fits it. Where 3 ends nothing
 * fits, and where 0 ends the whole width is free for 1. Piece 4 is then too long. */
static void
test_first_fit (void)
{
  static const guint sizes[] = { 4, 3, 2, 5, 2, 1, 2, 3, 3, 4 };
  g_autofree InlayGenes *genes = genes_of ((const int[]){ 1, 2, -3, 4, 5 }, 5);
  g_auto (Fixture) fixture;

  fixture_init (&fixture, 7, 6, sizes, G_N_ELEMENTS (sizes));
  inlay_first_fit_decode (fixture.pack, genes, &fixture.layout);
  assert_layout (&fixture, "0@0,0 2@0,3 3@1,3 1@4,0");
  g_assert_true (fixture.layout.items[1].turned);
}

static void
test_repair (void)
{
  static const guint sizes[] = { 1, 2, 1, 2, 1, 3, 1, 4 };
  g_autofree InlayGenes *genes = genes_of ((const int[]){ 1, -1, 3, -1 }, 4);
  g_autofree InlayGenes *repaired = genes_of ((const int[]){ 1, -1, 3, -2 }, 4);
  InlayRandom random = inlay_random_new (1, 0);
  g_auto (Fixture) fixture;

  fixture_init (&fixture, 9, 9, sizes, G_N_ELEMENTS (sizes));
  inlay_first_fit_repair (fixture.pack, genes, &random);
  g_assert_true (inlay_genes_equal (genes, repaired));
}

static void
test_lemmas (void)
{
  g_assert_cmpuint (inlay_area_max_squares (64), ==, 22);
  g_assert_cmpuint (inlay_area_max_squares (69), ==, 23);
  g_assert_cmpuint (inlay_area_max_squares (70), ==, 24);
  g_assert_cmpuint (inlay_area_largest_square (64), ==, 46);
  g_assert_cmpuint (inlay_area_largest_square (19), ==, 10);
  g_assert_cmpuint (inlay_area_largest_square (100000), ==, 99227);
  for (guint side = 1; side < 19; side++)
    g_assert_cmpuint (inlay_area_largest_square (side), ==, 0);

  g_assert_cmpfloat (inlay_area_fitness (64, 4096), ==, 1);
  g_assert_cmpfloat (inlay_area_fitness (64, 2048), ==, 0.25);
  g_assert_cmpfloat (inlay_area_fitness (64, 8192), ==, 0.25);
}

static void
test_two_biggest (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  guint n_clashes[2] = { 0 };

  for (guint i = 0; i < 400; i++)
    {
      g_autofree InlayGenes *set = inlay_area_random_set (64, 46, i % 2, &random);
      guint sum = 0, n_found = 0, n_large = 0;

      for (guint side = 46; side > 0; side--)
        if (set->at[side - 1])
          {
            sum += n_found++ < 2 ? side : 0;
            n_large += side >= 32;
          }
      g_assert_cmpuint (n_large, <=, 1);
      n_clashes[i % 2] += sum > 64;
    }
  g_assert_cmpuint (n_clashes[FALSE], >, 0);
  g_assert_cmpuint (n_clashes[TRUE], ==, 0);
}

/* On a board of 5, the 3 goes in the corner, the 2 beside it and the 1 behind the 2; with a 4, only
 * the 1 still has room. */
static void
test_placement (void)
{
  g_autofree InlayGenes *small = genes_of ((const int[]){ 1, 1, 1, 0 }, 4);
  g_autofree InlayGenes *all = genes_of ((const int[]){ 1, 1, 1, 1 }, 4);
  InlayTiling tiling = inlay_area_place (5, small, INLAY_PLACEMENT_SET, 0);

  g_assert_cmpuint (inlay_tiling_waste (&tiling), ==, 25 - 9 - 4 - 1);
  tiling = inlay_area_place (5, all, INLAY_PLACEMENT_SET, 0);
  g_assert_cmpuint (inlay_tiling_waste (&tiling), ==, 25 - 16 - 1);
}

static void
test_halves (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  guint n_pairs[2] = { 0 };

  for (guint i = 0; i < 20; i++)
    {
      g_autofree InlayGenes *set = inlay_genes_new (46);
      g_autofree char *text = NULL;

      inlay_genes_flip (set, 0.5, &random);
      inlay_area_fix_halves (64, set);
      text = inlay_area_format_set (set);
      n_pairs[0] += g_str_has_prefix (text, "33 31 ");
      n_pairs[1] += g_str_has_prefix (text, "34 30 ");
    }
  g_assert_cmpuint (n_pairs[0] + n_pairs[1], ==, 20);
  g_assert_cmpuint (MIN (n_pairs[0], n_pairs[1]), >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gomez/slide", test_slide);
  g_test_add_func ("/gomez/slide-by-steps", test_slide_by_steps);
  g_test_add_func ("/lipnitskii/supported", test_supported);
  g_test_add_func ("/lipnitskii/break-points", test_break_points);
  g_test_add_func ("/sergievskiy/first-fit", test_first_fit);
  g_test_add_func ("/sergievskiy/repair", test_repair);
  g_test_add_func ("/illyes/lemmas", test_lemmas);
  g_test_add_func ("/illyes/two-biggest", test_two_biggest);
  g_test_add_func ("/illyes/placement", test_placement);
  g_test_add_func ("/illyes/halves", test_halves);
  return g_test_run ();
}
