#include "base/error.h"
#include "base/length-format.h"
#include "base/length-parse.h"
#include "base/maxima.h"

#define MM INLAY_MILLIMETRE
#define IN INLAY_INCH

static void
test_parse (void)
{
  static const struct
  {
    const char *text;
    InlayUnit unit;
    InlayLength length;
  } cases[] = {
    { "600", INLAY_UNIT_MM, 600 * MM },
    { " 600 ", INLAY_UNIT_CM, 6000 * MM },
    { "60 cm", INLAY_UNIT_IN, 600 * MM },
    { "1.2M", INLAY_UNIT_MM, 1200 * MM },
    { "1 m 20 cm", INLAY_UNIT_MM, 1200 * MM },
    { "59,5", INLAY_UNIT_MM, 595 * MM / 10 },
    { "0,125", INLAY_UNIT_IN, IN / 8 },
    { ".5", INLAY_UNIT_MM, MM / 2 },
    { "0.001", INLAY_UNIT_MM, INLAY_MIN_SIZE },
    { "1e3", INLAY_UNIT_MM, 1000 * MM },
    { "23 5/8", INLAY_UNIT_IN, 189 * IN / 8 },
    { "23-5/8\"", INLAY_UNIT_MM, 189 * IN / 8 },
    { "23 5/8″", INLAY_UNIT_MM, 189 * IN / 8 },
    { "5/8 in.", INLAY_UNIT_MM, 5 * IN / 8 },
    { "1/64", INLAY_UNIT_IN, IN / 64 },
    { "16½", INLAY_UNIT_IN, 33 * IN / 2 },
    { "2' 4\"", INLAY_UNIT_MM, 28 * IN },
    { "2'-4 1/2\"", INLAY_UNIT_MM, 57 * IN / 2 },
    { "8 ft", INLAY_UNIT_MM, 96 * IN },
    { "~ 12", INLAY_UNIT_IN, 12 * IN },
    { "６００\u00a0mm", INLAY_UNIT_CM, 600 * MM },
    { "800-2*18", INLAY_UNIT_MM, 764 * MM },
    { "800-36/2", INLAY_UNIT_MM, 782 * MM },
    { "(800 − 36)/2", INLAY_UNIT_MM, 382 * MM },
    { "1 m - 18", INLAY_UNIT_MM, 982 * MM },
    { "-5", INLAY_UNIT_MM, -5 * MM },
    { "1000 m", INLAY_UNIT_MM, INLAY_MAX_LENGTH },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      InlayLength length = 0;

      inlay_length_parse (cases[i].text, cases[i].unit, &length, &error);
      g_assert_no_error (error);
      g_assert_cmpint (length, ==, cases[i].length);
    }
}

static void
test_refuse (void)
{
  static const char *const cases[][2] = {
    { " ", "missing" },          { "wide", "not a length" },      { "12 13", "not a length" },
    { "1.2.3", "not a length" }, { "600x400", "not a length" },   { "1/0", "not a length" },
    { "(1", "not a length" },    { "2 m * 3 m", "not a length" }, { "nan", "not a length" },
    { "\xff", "not a length" },  { "1,200", "thousands" },        { "1e300", "limit of 1000 m" },
    { "1000.001 m", "limit" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      InlayLength length;

      g_assert_false (inlay_length_parse (cases[i][0], INLAY_UNIT_MM, &length, &error));
      g_assert_nonnull (strstr (error->message, cases[i][1]));
    }
}

static void
test_format (void)
{
  static const struct
  {
    InlayLength length;
    InlayUnit unit;
    const char *text;
  } cases[] = {
    { 99 * MM, INLAY_UNIT_MM, "99" },       { 99 * MM, INLAY_UNIT_CM, "9.9" },
    { 1000, INLAY_UNIT_M, "0.000001" },     { 189 * IN / 8, INLAY_UNIT_IN, "23 5/8" },
    { IN / 64, INLAY_UNIT_IN, "1/64" },     { 123 * IN / 100, INLAY_UNIT_IN, "1.23" },
    { 600 * MM, INLAY_UNIT_IN, "≈23 5/8" }, { 0, INLAY_UNIT_IN, "0" },
    { -MM / 2, INLAY_UNIT_MM, "-0.5" },     { IN / 8, INLAY_UNIT_MM, "3.175" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = inlay_length_format (cases[i].length, cases[i].unit);

      g_assert_cmpstr (text, ==, cases[i].text);
    }
}

static void
test_any_length_reads_back (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 20000; i++)
    {
      InlayUnit unit = i % INLAY_N_UNITS;
      InlayLength length = (InlayLength) g_rand_double_range (random, 0, INLAY_MAX_LENGTH)
                           >> g_rand_int_range (random, 0, 40);
      g_autofree char *text = inlay_length_format_exact (length, unit);
      InlayLength parsed;

      g_assert_true (inlay_length_parse (text, unit, &parsed, NULL));
      g_assert_cmpint (parsed, ==, length);
      g_assert_cmpint (inlay_length_from_unit (g_ascii_strtod (text, NULL), unit), ==, length);
    }
}

static void
test_sizes (void)
{
  static const struct
  {
    const char *text;
    guint n_sides;
    InlayLength sides[3];
  } cases[] = {
    { "2440x1220", 2, { 2440 * MM, 1220 * MM } },
    { "8x4ft", 2, { 96 * IN, 48 * IN } },
    { "8 X 4 Feet", 2, { 96 * IN, 48 * IN } },
    { "8×4'", 2, { 96 * IN, 48 * IN } },
    { "96x48″", 2, { 96 * IN, 48 * IN } },
    { "8ft x 48in", 2, { 96 * IN, 48 * IN } },
    { "2.5m x 1250", 2, { 2500 * MM, 1250 * MM } },
    { "8 x 4 ft x 18 mm", 3, { 96 * IN, 48 * IN, 18 * MM } },
    { "1/2x4x8'", 3, { IN / 2, 48 * IN, 96 * IN } },
    { "2x4x8ft", 3, { 2 * IN, 4 * IN, 96 * IN } },
    { "8x", 0 },
    { "8xft", 0 },
    { "1x2x3x4x5", 0 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      InlayLength sides[INLAY_MAX_SIDES];

      g_assert_cmpuint (inlay_size_parse (cases[i].text, MM, sides, NULL), ==, cases[i].n_sides);
      for (guint side = 0; side < cases[i].n_sides; side++)
        g_assert_cmpint (sides[side], ==, cases[i].sides[side]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/length/parse", test_parse);
  g_test_add_func ("/length/refuse", test_refuse);
  g_test_add_func ("/length/format", test_format);
  g_test_add_func ("/length/any-length-reads-back", test_any_length_reads_back);
  g_test_add_func ("/length/sizes", test_sizes);
  return g_test_run ();
}
