/* Lists that name no unit, and the doubts that a guess leaves. */

#include "io/support/doubts.h"
#include "io/support/imported.h"

#define FACES "Length,Width\n"
#define BOARDS "Length,Width,Thickness\n"

typedef struct
{
  const char *text, *expected;
  const char *doubt; /* a part of it, or NULL if there must be none */
} Case;

static void
check (const Case *example, const InlayImportOptions *options)
{
  g_autoptr (GBytes) bytes = g_bytes_new (example->text, strlen (example->text));

  assert_outcome (imported_from_bytes (bytes, options), example->expected, example->text);
  assert_doubts (bytes, options, example->doubt);
}

static void
test_believable_under_any_default (void)
{
  static const Case cases[] = {
    { BOARDS "720,560,18\n", "mm: 720x560x18 *1" },
    { FACES "720,560\n90,40\n", "mm: 720x560 *1; 90x40 *1" },
    { BOARDS "1200,600,0.75\n", "mm: 1200x600x0.75 *1" },
    { FACES "1210.25,600.75\n", "mm: 1210.25x600.75 *1" },
    { BOARDS "30,12,0.75\n", "in: 30x12x0.75 *1", "to be in inches" },
    { BOARDS "30,12,3/4\n", "in: 30x12x0.75 *1" },
    { FACES "35.25,11.5\n", "in: 35.25x11.5 *1", "to be in inches" },
    { FACES "23.63,17.81\n", "in: 23.63x17.81 *1", "to be in inches" },
    { FACES "240,5 1/2\n", "in: 240x5.5 *1" },
    { "Length,Width,Height\n0.75,30,12\n", "in: 30x12x0.75 *1", "to be in inches" },
    { "Part,Size\nLid,30 x 12 x 0.75\n", "in: Lid 30x12x0.75 *1", "to be in inches" },
    { FACES "71.6,39.6\n", "cm: 71.6x39.6 *1", "to be in cm" },
    { BOARDS "72,56,1.8\n", "cm: 72x56x1.8 *1", "to be in cm" },
    { BOARDS "71.6,39.6,19\n", "cm: 71.6x39.6x1.9 *1",
      "Thicknesses that name no unit are taken to be in mm" },
    { BOARDS "1.8,0.6,0.018\n", "m: 1.8x0.6x0.018 *1", "to be in m" },
    { BOARDS "1.8,0.6,18\n", "m: 1.8x0.6x0.018 *1", "to be in mm" },
    { FACES "1.25,0.4\n", "m: 1.25x0.4 *1", "to be in m" },
    { BOARDS "720,560,3/4\n", "mm: 720x560x19.05 *1",
      "Thicknesses that name no unit are taken to be in inches" },
    { FACES "1.8 m,300\n", "mm: 1800x300 *1", "but could be in m" },
    { FACES "8 ft,23.25\n", "in: 96x23.25 *1", "but could be in ft" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (InlayUnit unit = 0; unit < INLAY_N_UNITS; unit++)
      check (&cases[i], &(InlayImportOptions){ .default_unit = unit });
}

static void
test_default_breaks_ties (void)
{
  static const struct
  {
    InlayUnit unit;
    Case example;
  } cases[] = {
    { INLAY_UNIT_MM, { FACES "30,12\n", "mm: 30x12 *1", "in mm, but could be in inches" } },
    { INLAY_UNIT_IN, { FACES "30,12\n", "in: 30x12 *1", "in inches, but could be in mm" } },
    { INLAY_UNIT_CM, { FACES "30,12\n", "cm: 30x12 *1", "in cm, but could be in mm" } },
    { INLAY_UNIT_M, { FACES "30,12\n", "mm: 30x12 *1", "in mm, but could be in inches" } },
    { INLAY_UNIT_MM, { BOARDS "120,80,3\n", "mm: 120x80x3 *1", "but could be in cm" } },
    { INLAY_UNIT_MM, { BOARDS "220,60,18\n", "cm: 220x60x1.8 *1", "to be in cm" } },
    { INLAY_UNIT_MM, { BOARDS "30,12,0.5\n", "in: 30x12x0.5 *1", "but could be in cm" } },
    { INLAY_UNIT_IN, { BOARDS "48,24,18\n", "in: 48x24x0.7086614173 *1", "to be in mm" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    check (&cases[i].example, &(InlayImportOptions){ .default_unit = cases[i].unit });
}

static void
test_chosen_unit_is_no_guess (void)
{
  check (&(Case){ BOARDS "30,12,0.75\n", "mm: 30x12x0.75 *1" },
         &(InlayImportOptions){ .unit = "mm" });
  check (&(Case){ "Length (mm),Width (mm)\n30.25,12\n", "mm: 30.25x12 *1" },
         &(InlayImportOptions){ 0 });
}

static void
test_stock (void)
{
  static const struct
  {
    InlayUnit unit;
    gboolean beside_pieces;
    Case example;
  } cases[] = {
    { INLAY_UNIT_MM, FALSE, { FACES "96,48\n", "in: 96x48 stock", "to be in inches" } },
    { INLAY_UNIT_MM, FALSE, { FACES "280,207\n", "cm: 280x207 stock", "to be in cm" } },
    { INLAY_UNIT_MM, FALSE, { FACES "2.5,1.25\n", "m: 2.5x1.25 stock", "to be in m" } },
    { INLAY_UNIT_MM, TRUE, { FACES "2440,1220\n", "mm: 2440x1220 stock" } },
    { INLAY_UNIT_IN, TRUE, { FACES "96,48\n", "in: 96x48 stock" } },
    { INLAY_UNIT_MM, TRUE, { FACES "96,48\n", "mm: 96x48 stock", "but could be in inches" } },
    { INLAY_UNIT_IN,
      TRUE,
      { FACES "2440,1220\n", "mm: 2440x1220 stock", "the pieces are in inches" } },
    { INLAY_UNIT_CM, TRUE, { FACES "2440,1220\n", "mm: 2440x1220 stock", "the pieces are in cm" } },
    { INLAY_UNIT_IN, TRUE, { BOARDS "8,4,0.75\n", "in: 96x48x0.75 stock", "to be in ft" } },
    { INLAY_UNIT_MM,
      TRUE,
      { BOARDS "96,48,0.75\n", "in: 96x48x0.75 stock", "the pieces are in mm" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    check (&cases[i].example, &(InlayImportOptions){ .list = INLAY_LIST_STOCK,
                                                     .default_unit = cases[i].unit,
                                                     .beside_pieces = cases[i].beside_pieces });
}

static void
test_feet_in_a_cell (void)
{
  static const Case cases[] = {
    { "Part;Size\nTop;8x4ft\n", "in: Top 96x48 *1" },
    { "Part;Size\nTop;8 × 4′\n", "in: Top 96x48 *1" },
    { "Part;Size\nTop;8*4 pieds\n", "in: Top 96x48 *1" },
    { "Part;Size\nTop;3/4 x 4 x 8 ft\n", "in: Top 96x48x0.75 *1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_outcome (imported_from_text (cases[i].text, NULL), cases[i].expected, cases[i].text);
}

static void
test_decimal_mark (void)
{
  static const Case cases[] = {
    { FACES "1.225,1600\n", "mm: 1.225x1600 *1", "“1.225” is read as 1.225" },
    { "Length;Width\n1.225;600,5\n", "mm: 1225x600.5 *1" },
    { "Length;Width\n1.200;1600\n", "error: “1.200” is ambiguous" },
    { "Length;Width\n11.250;23.500\n", "in: 11.25x23.5 *1", "“11.250” is read as" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (InlayUnit unit = 0; unit < INLAY_N_UNITS; unit++)
      check (&cases[i], &(InlayImportOptions){ .default_unit = unit });
}

/* The same random cabinet is written in each unit, as that unit's users would write it. */
static void
test_random_cabinets (void)
{
  static const struct
  {
    InlayUnit unit;
    double step, thickness;
  } ways[] = { { INLAY_UNIT_MM, 1, 18 },
               { INLAY_UNIT_CM, 0.1, 1.8 },
               { INLAY_UNIT_CM, 0.1, 18 },
               { INLAY_UNIT_M, 0.01, 0.018 },
               { INLAY_UNIT_IN, 0.0625, 0.75 } };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 500; i++)
    {
      gsize way = i % G_N_ELEMENTS (ways);
      double step = ways[way].step;
      InlayLength step_length = inlay_length_from_unit (step, ways[way].unit);
      InlayImportOptions options = { .default_unit = g_rand_int_range (random, 0, INLAY_N_UNITS) };
      g_autoptr (GString) text = g_string_new (BOARDS);

      for (guint row = 0; row < 8; row++)
        {
          gint64 length = g_rand_int_range (random, 400, 2400) * INLAY_MILLIMETRE / step_length;
          gint64 width = g_rand_int_range (random, 60, 700) * INLAY_MILLIMETRE / step_length;

          g_string_append_printf (text, "%g,%g,%g\n", (double) length * step, (double) width * step,
                                  ways[way].thickness);
        }

      g_autoptr (GBytes) bytes = g_bytes_new (text->str, text->len);
      g_autoptr (InlayJob) job = inlay_import_parse (bytes, &options, NULL, NULL);

      g_assert_nonnull (job);
      if (job->unit != ways[way].unit)
        g_test_fail_printf ("This was read in %s: %s", inlay_unit_name (job->unit), text->str);
      g_assert_cmpfloat_with_epsilon (
          inlay_length_in_unit (inlay_job_piece (job, 0)->thickness, INLAY_UNIT_MM), 18.5, 0.6);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/units/believable", test_believable_under_any_default);
  g_test_add_func ("/import/units/ties", test_default_breaks_ties);
  g_test_add_func ("/import/units/chosen", test_chosen_unit_is_no_guess);
  g_test_add_func ("/import/units/stock", test_stock);
  g_test_add_func ("/import/units/feet", test_feet_in_a_cell);
  g_test_add_func ("/import/units/decimal-mark", test_decimal_mark);
  g_test_add_func ("/import/units/random-cabinets", test_random_cabinets);
  return g_test_run ();
}
