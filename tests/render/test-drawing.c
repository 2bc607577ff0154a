/* Text that fits its room, and charts as files. */

#include <math.h>
#include <string.h>

#include "render/chart/chart.h"
#include "render/painter/svg-backend.h"
#include "render/painter/text-room.h"
#include "render/plan/draw-piece.h"

#define N_PIECES 1500
#define SLACK 0.01

static void
assert_claims_fit (const GArray *text_boxes, InlayBox box)
{
  for (guint i = 0; i < text_boxes->len; i++)
    {
      InlayBox bounds = inlay_box_inset (g_array_index (text_boxes, InlayBox, i), SLACK);
      InlayBox inside = inlay_box_intersect (bounds, box);

      g_assert_cmpfloat_with_epsilon (inside.width, bounds.width, SLACK);
      g_assert_cmpfloat_with_epsilon (inside.height, bounds.height, SLACK);
      for (guint j = 0; j < i; j++)
        g_assert_false (inlay_box_overlaps (bounds, g_array_index (text_boxes, InlayBox, j)));
    }
}

static void
test_text_stays_in_its_piece (void)
{
  static const char *const names[] = { "", "Side", "Wall top and bottom", "棚板棚板棚板" };
  static const InlayPieceFlags flags[] = { 0, INLAY_PIECE_NUMBERED | INLAY_PIECE_DIMENSIONED };
  g_autoptr (GRand) dice = g_rand_new_with_seed (1);
  g_autoptr (InlayPainter) painter = inlay_painter_new ();
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (GArray) text_boxes = g_array_new (FALSE, FALSE, sizeof (InlayBox));
  guint n_claims = 0;

  inlay_painter_record_text_boxes (painter, text_boxes);
  for (guint row = 0; row < N_PIECES; row++)
    {
      InlayPiece *piece = inlay_job_add_piece (job, 1234 * INLAY_MILLIMETRE, INLAY_INCH, 1);
      InlayBox box = { 10, 10 };
      gboolean printed = g_rand_boolean (dice);

      box.width = exp (g_rand_double_range (dice, 1, 6));
      box.height = exp (g_rand_double_range (dice, 1, 6));
      inlay_set_text (&piece->label, names[row % G_N_ELEMENTS (names)]);
      piece->rotate = g_rand_boolean (dice);
      if (g_rand_boolean (dice))
        piece->bands[g_rand_int_range (dice, 0, INLAY_N_EDGES)].name = g_strdup ("Oak");

      inlay_painter_begin_null (painter, (InlayBox){ 0, 0, 500, 500 },
                                inlay_style_get (printed ? INLAY_THEME_PRINT : INLAY_THEME_LIGHT));
      g_array_set_size (text_boxes, 0);
      inlay_draw_piece (painter, job, row, box, g_rand_boolean (dice), flags[printed]);
      assert_claims_fit (text_boxes, box);
      n_claims += text_boxes->len;

      /* The pages rely on this to tell which pieces need a tag. */
      InlayRect shown = { 0, 0, llround (box.width * 1000), llround (box.height * 1000) };
      if (printed && inlay_piece_number_scale (painter, job, row, shown) < 0.001)
        g_assert_cmpuint (text_boxes->len, >, 0);
    }
  g_assert_cmpuint (n_claims, >, N_PIECES / 2);
}

/* The shapes are stars with curved edges and a hole, in any pose. */
static void
test_text_room_is_inside_its_shape (void)
{
  g_autoptr (GRand) dice = g_rand_new_with_seed (1);

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (InlayShape) shape = inlay_shape_new (inlay_contour_new ());
      int n = g_rand_int_range (dice, 6, 14);

      for (int i = 0; i < n; i++)
        {
          double radius = g_rand_double_range (dice, 50, 100) * INLAY_MILLIMETRE;

          inlay_contour_add (shape->outline, radius * cos (2 * G_PI * i / n),
                             radius * sin (2 * G_PI * i / n),
                             g_rand_double_range (dice, -0.1, 0.1));
        }
      inlay_shape_add_hole (shape,
                            inlay_contour_new_circle ((InlayPoint){ 0 }, 25 * INLAY_MILLIMETRE));

      InlayTransform pose = inlay_shape_place (shape, round % 2, g_rand_double_range (dice, 0, 360),
                                               (InlayPoint){ 0 }, NULL);
      g_autoptr (InlayShape) placed = inlay_shape_transform (shape, &pose);
      InlayBounds room = inlay_shape_text_room (shape, &pose);
      double length = room.high.x - room.low.x, height = room.high.y - room.low.y;

      g_assert_cmpfloat (fmin (length, height), >, 5 * INLAY_MILLIMETRE);
      for (int x = 2; x < 100; x += 12)
        for (int y = 2; y < 100; y += 12)
          g_assert_true (
              inlay_shape_contains (placed, (InlayPoint){ room.low.x + x * length / 100,
                                                          room.low.y + y * height / 100 }));
    }
}

static double
linear (double channel)
{
  return channel <= 0.04045 ? channel / 12.92 : pow ((channel + 0.055) / 1.055, 2.4);
}

/* This is the contrast ratio of the Web Content Accessibility Guidelines. */
static double
contrast (InlayColour first, InlayColour second)
{
  const InlayColour colours[] = { first, second };
  double levels[2];

  for (guint i = 0; i < 2; i++)
    levels[i] = 0.05 + 0.2126 * linear (colours[i].red) + 0.7152 * linear (colours[i].green)
                + 0.0722 * linear (colours[i].blue);
  return fmax (levels[0] / levels[1], levels[1] / levels[0]);
}

static void
test_rows_have_distinct_legible_colours (void)
{
  for (InlayTheme theme = INLAY_THEME_LIGHT; theme <= INLAY_THEME_DARK; theme++)
    for (guint row = 0; row < 24; row++)
      {
        const InlayStyle *style = inlay_style_get (theme);
        InlayColour a = inlay_style_piece_colour (style, row);

        g_assert_cmpfloat (contrast (a, style->piece_ink), >=, 4.5);
        for (guint other = 0; other < row; other++)
          {
            InlayColour b = inlay_style_piece_colour (style, other);

            g_assert_cmpfloat (
                fabs (a.red - b.red) + fabs (a.green - b.green) + fabs (a.blue - b.blue), >, 0.15);
          }
      }
}

static void
test_name_is_whole_or_gives_way_to_the_number (void)
{
  g_autoptr (InlayPainter) painter = inlay_painter_new ();
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  guint n_named = 0, n_numbered = 0;

  inlay_set_text (&inlay_job_add_piece (job, INLAY_METRE, INLAY_METRE, 1)->label, "Wall top");
  for (int width = 30; width < 120; width += 3)
    {
      InlaySvgPage page = { "", 500, 500, "px", 1 };

      inlay_painter_begin_svg (painter, &page, inlay_style_get (INLAY_THEME_LIGHT));
      inlay_draw_piece (painter, job, 0, (InlayBox){ 0, 0, width, 20 }, FALSE, 0);

      g_autoptr (GBytes) file = inlay_painter_finish_svg (painter);
      g_autofree char *svg = g_strndup (g_bytes_get_data (file, NULL), g_bytes_get_size (file));
      gboolean is_named = strstr (svg, "Wall top") != NULL;
      gboolean is_numbered = strstr (svg, ">#1<") != NULL || strstr (svg, ">1<") != NULL;

      g_assert_cmpint (is_named, !=, is_numbered);
      n_named += is_named;
      n_numbered += is_numbered;
    }
  g_assert_cmpuint (MIN (n_named, n_numbered), >, 0);
}

static void
test_chart_files (void)
{
  static const InlaySample samples[] = { { 0, 9 }, { 1, NAN }, { 2, 7 }, { 3, 7 } };
  static const char *const starts[][2] = { { "a.svg", "<?xml" },
                                           { "a.PDF", "%PDF" },
                                           { "a.png", "\x89PNG" } };
  InlayCurve curve = { "<b>&", INLAY_CURVE_BEST, 0, samples, G_N_ELEMENTS (samples) };
  InlayChart chart = { .curves = &curve, .n_curves = 1 };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      g_autoptr (GBytes) file = inlay_chart_export (&chart, starts[i][0], NULL);
      const char *content = g_bytes_get_data (file, NULL);

      g_assert_cmpint (strncmp (content, starts[i][1], strlen (starts[i][1])), ==, 0);
      if (i == 0)
        {
          g_assert_nonnull (strstr (content, "&lt;b&gt;&amp;"));
          g_assert_null (strstr (content, "nan"));
        }
    }
  g_assert_false (inlay_chart_check_file_name ("a.gif", NULL));
}

/* A blurred edge would show as a mixture of the colours. */
static void
test_boxes_are_sharp_at_any_scale (void)
{
  static const double scales[] = { 1, 1.25, 1.5, 1.75, 2 };
  const InlayColour red = { 1, 0, 0, 1 }, blue = { 0, 0, 1, 1 };
  const guint32 red_pixel = 0xffff0000, blue_pixel = 0xff0000ff;
  const int side = 200;
  g_autoptr (GRand) dice = g_rand_new_with_seed (1);
  g_autoptr (InlayPainter) painter = inlay_painter_new ();

  for (gsize i = 0; i < 20 * G_N_ELEMENTS (scales); i++)
    {
      double scale = scales[i % G_N_ELEMENTS (scales)];
      cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, side, side);
      const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (image);
      double at = g_rand_double_range (dice, 0, 40), size = g_rand_double_range (dice, 10, 50);
      gboolean filled = g_rand_boolean (dice);
      guint n_red = 0, n_blue = 0;
      cairo_t *cr;

      cairo_surface_set_device_scale (image, scale, scale);
      cr = cairo_create (image);
      inlay_painter_begin_scaled (painter, cr, inlay_style_get (INLAY_THEME_LIGHT), scale);
      inlay_paint_framed_box (painter, (InlayBox){ at, at / 3, size, size },
                              filled ? red : INLAY_NO_FILL, (InlayPen){ blue, 1 });
      cairo_destroy (cr);
      cairo_surface_flush (image);
      for (int k = 0; k < side * side; k++)
        {
          g_assert_true (pixels[k] == 0 || pixels[k] == red_pixel || pixels[k] == blue_pixel);
          n_red += pixels[k] == red_pixel;
          n_blue += pixels[k] == blue_pixel;
        }
      g_assert_cmpint (n_red > 0, ==, filled);
      g_assert_cmpuint (n_blue, >, 0);
      cairo_surface_destroy (image);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/drawing/text-stays-in-its-piece", test_text_stays_in_its_piece);
  g_test_add_func ("/drawing/text-room-is-inside-its-shape", test_text_room_is_inside_its_shape);
  g_test_add_func ("/drawing/rows-have-distinct-legible-colours",
                   test_rows_have_distinct_legible_colours);
  g_test_add_func ("/drawing/name-is-whole-or-gives-way-to-the-number",
                   test_name_is_whole_or_gives_way_to_the_number);
  g_test_add_func ("/drawing/boxes-are-sharp-at-any-scale", test_boxes_are_sharp_at_any_scale);
  g_test_add_func ("/drawing/chart-files", test_chart_files);
  return g_test_run ();
}
