/* Lists that have no columns, but a line of text for each piece. */

#include "io/support/list-case.h"

#define UNSURE "can be read in more than one way"
#define SKIPPED "skipped as a note"

static const ListCase panels[] = {
  { "3 @ 28 x 11\n1 @ 19 1/2 by 11 inches\n", "in: 28x11 *3; 19.5x11 *1" },
  { "3x 900x300\n12x 450x80\n", "mm: 900x300 *3; 450x80 *12" },
  { "# Toy box\n\n## 15 mm poplar plywood\n- **Ends** (2): 400 x 350 mm\n- Slats: 700 x 60 (x6)\n\n"
    "## 4 mm MDF\n* Floor - 700 x 400\n",
    "mm: Ends 400x350 *2 [15 mm poplar plywood]; Slats 700x60 *6 [15 mm poplar plywood]; Floor "
    "700x400 *1 [4 mm MDF]" },
  { "1. Lid 700 x 400, 2 pcs\n2. Floor (700 x 380)\n", "mm: Lid 700x400 *2; Floor 700x380 *1" },
  { "¾-inch plywood lid: 2 @ 20 ½ by 14 inches\n", "in: lid 20.5x14 *2 [¾-inch plywood]" },
  { "- 2 ends 400 x 350, 15 mm\n", "mm: ends 400x350x15 *2" },
  { "Stock\n- 2x 2500 x 1250\nParts\n- 4x 900 x 300\n", "mm: 900x300 *4" },
  { NULL },
};

static const ListCase bars[] = {
  { "3 - 2x6 @ 41\" (joists)\n5 - 1x4 @ 18 1/2\" - slats\n1 - 1/2\" OSB @ 44\" x 20\" deck\n",
    "in: joists 41x0 *3 [2x6]; slats 18.5x0 *5 [1x4]; deck 44x20 *1 [1/2\" OSB]" },
  { "- 4x SHS 30x30x2 900 mm\n- 2x 3030 extrusion 450mm\n",
    "mm: 900x0 *4 [SHS 30x30x2]; 450x0 *2 [3030 extrusion]" },
  { "- 3x 450mm posts\n- 2x 310mm rails\n", "mm: posts 450x0 *3; rails 310x0 *2" },
  { "ECHO: \"posts x 3 : 450 mm\"\nECHO: \"rails x 2 : 310 mm\"\n",
    "mm: posts 450x0 *3; rails 310x0 *2" },
  { NULL },
};

static const ListCase doubts[] = {
  { "- 2 x 900 x 300\n", "mm: 900x300x2 *1", UNSURE },
  { "900x300 x2\n450x300 x3\n", "mm: 900x300 *2; 450x300 *3", UNSURE },
  { "- 3 × 1250 mm\n", "mm: 1250x0 *3", UNSURE },
  { "1 End 900x300\n2 Top 450x300\n", "mm: End 900x300 *1; Top 450x300 *2", UNSURE },
  { "- Top and base: 900 x 300\n", "mm: Top and base 900x300 *1", UNSURE },
  { "- 2 pcs 1 900 x 300\n", "mm: 1 900x300 *2", UNSURE },
  { "- 3 pcs 2x4\n", "in: 2x4 *3", UNSURE, { .unit = "in" } },
  { "- 2x 900 x 300\n- 3x 45O x 300\n", "mm: 900x300 *2", SKIPPED },
  { "- 2x 900 x 300\n- 30x 4 x 35 mm screws\n", "mm: 900x300 *2", SKIPPED },
  { "- 2x 900 x 300, grain lengthwise\n", "mm: grain lengthwise 900x300 *2", "about grain" },
  { "Materials:\n- 1x 2500 x 1250\n", "mm: 2500x1250 *1", "what to buy" },
  { "Part | Length | Width\n--- | --- | ---\nEnd | 900 | 300\n\n- 3x 450 x 300 shelves\n",
    "mm: End 900x300 *1", SKIPPED },
  { NULL },
};

/* However a line is worded, it gives the quantity and the size that it was made from. */
static void
test_wordings (void)
{
  static const char *const bullets[] = { "", "- ", "* ", "7. ", "  - [ ] " };
  static const char *const signs[] = { "x", " x ", " × ", " by " };
  static const char *const wordings[] = {
    "N @ S panel",      "Nx S panel",      "panel (N): S",
    "panel: S mm (xN)", "N pcs S - panel", "panel, S, qty N"
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (guint i = 0; i < 300; i++)
    {
      int length = g_rand_int_range (random, 500, 2000);
      int width = g_rand_int_range (random, 100, 500);
      g_autofree char *count = g_strdup_printf ("%d", g_rand_int_range (random, 1, 40));
      g_autofree char *size =
          g_strdup_printf ("%d%s%d", length, signs[i % G_N_ELEMENTS (signs)], width);
      g_autofree char *expected = g_strdup_printf ("mm: panel %dx%d *%s", length, width, count);
      g_autoptr (GString) line = g_string_new (bullets[i % G_N_ELEMENTS (bullets)]);

      g_string_append (line, wordings[g_rand_int_range (random, 0, G_N_ELEMENTS (wordings))]);
      g_string_replace (line, "N", count, 1);
      g_string_replace (line, "S", size, 1);
      check_list_cases ((ListCase[]){ { line->str, expected }, { NULL } });
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/lines/panels", panels, check_list_cases);
  g_test_add_data_func ("/import/lines/bars", bars, check_list_cases);
  g_test_add_data_func ("/import/lines/doubts", doubts, check_list_cases);
  g_test_add_func ("/import/lines/wordings", test_wordings);
  return g_test_run ();
}
