#include <glib/gstdio.h>

#include "io/drawing/found.h"

#define MM 1e6
#define PLATE "<rect width='100' height='50'/>"
#define HOLE(more) "<rect x='10' y='10' width='10' height='10' " more "/>"
#define PATH(d) "<path d='" d "'/>"
#define L_SHAPE(transform) "<path d='M0 0H40V10H10V20H0z' transform='" transform "'/>"

static const DrawingCase cases[] = {
  { "doubled-contour", SVG (PLATE HOLE ("") PATH ("M100 50H0V0H50H100z") HOLE ("")),
    "1 100x50 =4900 h1" },
  { "doubled-edge", SVG (PLATE PATH ("M20 0H70")), "1 100x50 =5000" },
  { "overlapping-lines", SVG (PATH ("M0 0H60M40 0H100V50M100 50H0V0")), "1 100x50 =5000" },
  { "overrun", SVG (PATH ("M20 0H100V50H0V0H30")), "1 100x50 =5000" },
  { "hair-gaps", SVG (PATH ("M.06 0H100V50M99.93 50H0V0M0 .04V50")), "1 100x50 =4997" },
  { "own-hair-gap", SVG (PATH ("M0 0H100V50H0V.05")), "1 100x50 =5000" },
  { "spike", SVG (PATH ("M0 0H100V50H50V70V50H0z")), "1 100x50 =5000" },
  { "fill-under-stroke", SVG ("<g fill='tan' stroke='none'>" PLATE "</g>" PLATE HOLE ("")),
    "1 100x50 =4900 h1" },
  { "mixed-colours", SVG (PATH ("M0 0H100V50H0") "<path d='M0 0V50' stroke='red'/>" HOLE ("")),
    "1 100x50 =4900 h1" },
  { "bend-line", SVG (PATH ("M0 0H100M100 0V50M100 50H0M0 50V0M30 0V50")), "1 100x50 =5000 m1" },
  { "divided", SVG (PATH ("M0 0H100V50M100 50H0V0M0 0L100 50")), "1 100x50 =5000 m1", "divide" },
  { "tied-hole", SVG (PATH ("M0 0H100V50M100 50H0V0M0 0L10 10M10 10H20V20M20 20H10V10")),
    "1 100x50 =4900 h1 m1" },
  { "common-edge", SVG (PATH ("M9 0H0V9H9M9 0V9M9 9V0M9 0H18V9H9")), "2 9x9 =81" },
  { "common-corner", SVG (PATH ("M0 0H9V9M9 9H0V0M9 9H18V18M18 18H9V9")), "2 9x9 =81" },
  { "touching-parts", SVG (PLATE "<rect x='100' width='100' height='50'/>"), "2 100x50 =5000" },
  { "tight-island", SVG (PLATE HOLE ("") "<circle cx='15' cy='15' r='5'/>"),
    "1 100x50 =4900 h1; 1 10x10 =79" },
  { "hole-in-an-engraving", SVG (PLATE "<circle cx='15' cy='15' r='12' stroke='red'/>" HOLE ("")),
    "1 100x50 =4900 h1 m1" },
  { "centre-mark", SVG (PLATE HOLE ("") "<path d='M14 15h2' stroke='red'/>"), "1 100x50 =4900 h1" },
  { "on-the-edge", SVG (PLATE "<circle cx='50' r='5'/>"), "1 100x50 =5000 m1", "touch or cross" },
  { "crossing-holes", SVG (PLATE HOLE ("") "<circle cx='20' cy='20' r='3'/>"),
    "1 100x50 =4900 h1 m1", "touch or cross" },
  { "beside-an-island",
    SVG (PLATE "<rect x='10' y='10' width='20' height='20'/><circle cx='20' cy='20' r='10'/>"
               "<rect x='30' y='15' width='5' height='10'/>"),
    "1 100x50 =4600 h1 m1; 1 20x20 =314", "touch or cross" },
  { "overlapping-parts", SVG (PLATE "<rect x='90' y='9' width='100' height='50'/>"),
    "2 100x50 =5000", "overlap" },
  { "turned",
    SVG (L_SHAPE ("scale(1)") L_SHAPE ("translate(99) rotate(37)")
             L_SHAPE ("translate(200) scale(-1 1)")),
    "2 40x20 =500; 1 40x20 =500" },
  { "other-hole",
    SVG (PLATE HOLE ("") "<g transform='translate(0 60)'>" PLATE HOLE (
        "transform='translate(1)'") "</g>"),
    "1 100x50 =4900 h1; 1 100x50 =4900 h1" },
  { "other-text",
    SVG (PLATE "<text x='9' y='30'>A</text><g transform='translate(0 60)'>" PLATE
               "<text x='9' y='30'>B</text></g>"),
    "1 100x50 =5000 m1; 1 100x50 =5000 m1" },
  { "turned-disc",
    SVG ("<circle r='40'/>" HOLE ("") "<circle cx='100' r='40'/>" HOLE (
        "transform='translate(100) rotate(70)'")),
    "2 80x80 =4927 h1" },
  { "open-with-a-hole", SVG (PATH ("M0 0H100V50H0V2") HOLE ("")),
    "!not closed between (0; 1000) and (0; 998)" },
  { "two-gaps", SVG (PATH ("M1 0H100V50M97 50H0V0") HOLE ("")),
    "!not closed between (97; 950) and (100; 950)" },
  { "open-beside-a-part", SVG (PLATE PATH ("M200 0h50v50h-50v-49")), "1 100x50 =5000",
    "not closed" },
  { "open-hole", SVG (PLATE PATH ("M10 10h10v10h-10v-9")), "1 100x50 =5000 m1", "not closed" },
  { "figure-of-eight", SVG (PATH ("M0 0L40 40V0L0 40z")), "!crosses itself at (20; 980)" },
  { "sheet-around",
    SVG ("<rect x='-9' y='-9' width='600' height='400' stroke='blue'/>" PLATE HOLE ("")),
    "1 600x400 =240000 m2", "frame or a sheet" },
  { "lone-engraving", SVG (PLATE "<g id='engrave'><circle cx='200' r='9'/></g>"), "1 100x50 =5000",
    "lie on no part" },
};

static void
test_rules (void)
{
  static const InlayRoleRule given[] = {
    { NULL, "blue", INLAY_PATH_ROLE_STOCK },
    { NULL, "#F00", INLAY_PATH_ROLE_CUT },
    { "notes", NULL, INLAY_PATH_ROLE_IGNORE },
    { "mistyped", NULL, INLAY_PATH_ROLE_MARK },
  };
  g_autoptr (GArray) rules =
      g_array_append_vals (g_array_new (FALSE, FALSE, sizeof *given), given, G_N_ELEMENTS (given));
  g_autoptr (InlayFoundParts) found =
      find_in_text (SVG ("<path d='M-9 -9h600v400z' stroke='blue'/>" PLATE HOLE (
                        "stroke='red'") "<circle data-layer='Notes' cx='50' cy='20' r='3'/>"),
                    NULL, rules);

  assert_rows (found->parts, "1 100x50 =4900 h1");
  assert_rows (found->stock, "1 600x400 =120000");
  g_assert_cmpuint (found->styles->len, ==, 4);
  g_assert_cmpstr (g_array_index (found->styles, InlayFoundStyle, 2).colour, ==, "#ff0000");
  g_assert_cmpint (g_array_index (found->styles, InlayFoundStyle, 2).role, ==, INLAY_PATH_ROLE_CUT);
  g_assert_cmpuint (found->doubts->len, ==, 1);
}

static void
test_several_files (void)
{
  static const char *const names[] = { "top.svg", "open.svg", "side.svg" };
  static const char *const texts[] = { SVG (PLATE), SVG (PATH ("M0 0H9V9")),
                                       SVG (PLATE "<circle cx='200' r='10'/>") };
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (InlayFoundParts) found = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_ptr_array_add (files, g_file_new_build_filename (folder, names[i], NULL));
      g_assert_true (g_file_set_contents (g_file_peek_path (files->pdata[i]), texts[i], -1, NULL));
    }
  found = inlay_drawing_import ((GFile **) files->pdata, files->len, NULL, NULL, NULL);
  assert_rows (found->parts, "1 top 100x50 =5000; 1 side 1 100x50 =5000; 1 side 2 20x20 =314");
  g_assert_cmpuint (g_array_index (found->broken, InlayBrokenOutline, 0).drawing, ==, 1);
  g_assert_true (g_str_has_prefix (found->doubts->pdata[0], "open.svg: "));
  g_assert_cmpuint (g_array_index (found->styles, InlayFoundStyle, 0).n_paths, ==, 4);
  for (guint i = 0; i < files->len; i++)
    g_file_delete (files->pdata[i], NULL, NULL);
  g_rmdir (folder);
}

/* Adds each segment as an entity at a random place in the list, some reversed and some twice. */
static void
scatter (GRand *rand, const GArray *contour, GPtrArray *entities)
{
  for (guint i = 0; i < contour->len; i++)
    for (int copies = g_rand_int_range (rand, 0, 5) == 0 ? 2 : 1; copies > 0; copies--)
      {
        InlaySegment s = inlay_contour_segment (contour, i);

        if (g_rand_boolean (rand))
          s = (InlaySegment){ s.to, s.from, -s.bulge };
        s.to.x += g_rand_double_range (rand, -0.005, 0.005) * MM;
        g_ptr_array_insert (
            entities, g_rand_int_range (rand, 0, (int) entities->len + 1),
            g_strdup_printf ("0 LWPOLYLINE 10 %.6f 20 %.6f 42 %.9f 10 %.6f 20 %.6f ", s.from.x / MM,
                             s.from.y / MM, s.bulge, s.to.x / MM, s.to.y / MM));
      }
}

static void
test_scattered (void)
{
  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (InlayShape) shape = inlay_shape_new (inlay_contour_new ());
      g_autoptr (GPtrArray) entities = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (GString) words = g_string_new ("0 SECTION 2 ENTITIES ");
      g_autoptr (InlayFoundParts) found = NULL;
      g_autofree char *text = NULL;
      guint n_corners = 5 + seed % 6, n_copies = 1 + seed % 4;
      const InlayFoundPart *part;

      for (guint i = 0; i < n_corners; i++)
        {
          double radius = g_rand_double_range (rand, 60, 100) * MM,
                 angle = 2 * G_PI * i / n_corners;

          inlay_contour_add (shape->outline, radius * cos (angle), radius * sin (angle),
                             i % 2 * g_rand_double_range (rand, -0.2, 0.2));
        }
      inlay_shape_add_hole (shape, inlay_contour_new_circle ((InlayPoint){ 5 * MM, 0 }, 10 * MM));
      for (guint i = 0; i < n_copies; i++)
        {
          InlayTransform place =
              inlay_shape_place (shape, FALSE, g_rand_double_range (rand, 0, 360),
                                 (InlayPoint){ i * 300 * MM, 0 }, NULL);
          g_autoptr (InlayShape) copy = inlay_shape_transform (shape, &place);

          scatter (rand, copy->outline, entities);
          scatter (rand, copy->holes->pdata[0], entities);
        }
      for (guint i = 0; i < entities->len; i++)
        g_string_append (words, entities->pdata[i]);
      text = expand_dxf (g_string_append (words, "0 ENDSEC")->str);
      found = find_in_text (text, "mm", NULL);
      part = &g_array_index (found->parts, InlayFoundPart, 0);
      g_assert_cmpuint (found->parts->len, ==, 1);
      g_assert_cmpuint (found->doubts->len, ==, 0);
      g_assert_cmpuint (part->quantity, ==, n_copies);
      g_assert_cmpuint (part->shape->marks->len, ==, 0);
      g_assert_cmpfloat_with_epsilon (inlay_shape_area (part->shape), inlay_shape_area (shape),
                                      3 * MM * MM);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_cases ("/parts/", cases, G_N_ELEMENTS (cases), NULL);
  g_test_add_func ("/parts/rules", test_rules);
  g_test_add_func ("/parts/several-files", test_several_files);
  g_test_add_func ("/parts/scattered", test_scattered);
  return g_test_run ();
}
