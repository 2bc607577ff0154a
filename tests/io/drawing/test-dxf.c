#include <string.h>

#include "io/drawing/found.h"

#define SECTION(name, content) "0 SECTION 2 " name " " content "0 ENDSEC "
#define ENTITIES(content) SECTION ("ENTITIES", content) "0 EOF"
#define DXF(before, content) SECTION ("HEADER", "9 $INSUNITS 70 4 ") before ENTITIES (content)
#define BLOCK(name, content) SECTION ("BLOCKS", "0 BLOCK 2 " name " " content "0 ENDBLK ")
#define PLATE(more) "0 LWPOLYLINE " more "70 1 10 0 20 0 10 100 20 0 10 100 20 50 10 0 20 50 "
#define HOLE(more) "0 CIRCLE " more "10 20 20 20 40 10 "
#define HATCH(more)                                                                                \
  "0 HATCH " more "91 1 92 1 93 2 72 1 10 10 20 20 11 30 21 20 72 2 10 20 20 20 40 10 50 0 51 "    \
  "180 73 0 97 0 75 1 98 1 10 0 20 0 "

static const DrawingCase cases[] = {
  { "centimetres", SECTION ("HEADER", "9 $INSUNITS 70 5 ") ENTITIES (PLATE ("")),
    "1 1000x500 =500000" },
  { "no-header", ENTITIES (PLATE ("")), "1 100x50 =5000", "millimetres" },
  { "imperial", SECTION ("HEADER", "9 $MEASUREMENT 70 0 ") ENTITIES (PLATE ("")),
    "1 2540x1270 =3225800", "inches" },
  { "unlikely-unit", SECTION ("HEADER", "9 $INSUNITS 70 6 ") ENTITIES (PLATE ("")),
    "1 100000x50000 =5000000000", "check the drawing’s unit" },
  { "old-polyline",
    DXF ("", "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 40 20 0 42 1 0 SEQEND "),
    "1 40x20 =628" },
  { "from-behind",
    DXF ("", "0 ARC 10 -20 20 0 40 20 50 0 51 180 230 -1 0 LINE 10 0 20 0 11 40 21 0 "),
    "1 40x20 =628" },
  { "half-ellipse",
    DXF (
        "",
        "0 ELLIPSE 10 0 20 0 11 0 21 20 40 0.5 41 0 42 3.141592654 0 LINE 10 0 20 -20 11 0 21 20 "),
    "1 10x40 =314" },
  { "rational-spline",
    DXF ("", "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 10 20 20 0 10 20 "
             "20 20 10 0 20 20 0 LWPOLYLINE 10 0 20 20 10 0 20 0 10 20 20 0 "),
    "1 20x20 =314" },
  { "fit-points", DXF ("", "0 SPLINE 70 1 11 10 21 0 11 0 21 10 11 -10 21 0 11 0 21 -10 "),
    "1 20x20 =305" },
  { "array",
    DXF (BLOCK ("Leg", PLATE ("") HOLE ("")), "0 INSERT 2 LEG 50 90 70 3 71 2 44 110 45 60 "),
    "6 Leg 50x100 =4686 h1" },
  { "stretched-block", DXF (BLOCK ("*U1", HOLE ("")), "0 INSERT 2 *U1 41 -2 "), "1 40x20 =628" },
  { "by-block",
    DXF (BLOCK ("B", HOLE ("62 0 ")),
         PLATE ("8 A 62 1 ") "0 INSERT 2 B 8 A 62 1 0 INSERT 2 B 8 A 62 2 10 50 "),
    "1 100x50 =4686 h1 m1" },
  { "by-layer",
    DXF (SECTION ("TABLES", "0 LAYER 2 A 62 1 "), PLATE ("8 a ") HOLE ("8 A 420 16711680 ")),
    "1 100x50 =4686 h1" },
  { "hidden",
    DXF (SECTION ("TABLES", "0 LAYER 2 F 70 1 0 LAYER 2 O 62 -7 "),
         PLATE ("") HOLE ("8 F ") HOLE ("8 O ") HOLE ("67 1 ") HOLE ("60 1 ")
             HOLE ("8 Defpoints ")),
    "1 100x50 =5000" },
  { "interior-profiles", DXF ("", PLATE ("8 OUTER_PROFILES ") HOLE ("8 INTERIOR_PROFILES ")),
    "1 100x50 =4686 h1" },
  { "hatch-on-a-part", DXF ("", PLATE ("") HATCH ("")), "1 100x50 =5000" },
  { "engraved-hatch", DXF ("", PLATE ("") HATCH ("8 ENGRAVE ")), "1 100x50 =5000 m2" },
  { "only-a-hatch", DXF ("", HATCH ("")), "1 20x10 =157" },
  { "code-page",
    DXF (SECTION ("HEADER", "9 $DWGCODEPAGE 3 ANSI_1251 ")
             BLOCK ("\xC1\xEE\xEA\\U+00E4", PLATE ("")),
         "0 INSERT 2 \xC1\xEE\xEA\\U+00E4 "),
    "1 Бокä 100x50 =5000" },
  { "exported",
    DXF ("", "0 CIRCLE 8 STOCK 40 900 " PLATE (
                 "8 PIECES ") "0 TEXT 8 NAMES 10 9 20 9 1 Door 0 LINE 8 CUTS 11 99 21 9 "),
    "1 Door 100x50 =5000" },
  { "missing-block", DXF ("", PLATE ("") "0 INSERT 2 Gone "), "1 100x50 =5000", "“Gone”" },
  { "region", DXF ("", "0 REGION "), "!REGION" },
  { "bad-number", DXF ("", "0 CIRCLE 40 ten "), "!line 18" },
  { "cut-short", "0 SECTION 2 ENTITIES " PLATE (""), "!cut short" },
  { "endless-block", DXF (BLOCK ("B", "0 INSERT 2 B "), "0 INSERT 2 B "), "!contain themselves" },
  { "huge-array", DXF (BLOCK ("B", ""), "0 INSERT 2 B 70 32000 71 32000 "), "!limit" },
  { "dwg", "AC1027", "!save it as DXF" },
};

static void
test_text (void)
{
  g_autofree char *text = expand_dxf (DXF (
      "", PLATE ("") "0 MTEXT 8 Notes 62 5 10 9 20 30 40 4 3 {\\fArial|b1;%%c8 1 ~mm}\\Pdeep "));
  g_autoptr (InlayFoundParts) found = find_in_text (text, NULL, NULL);
  const GArray *marks = g_array_index (found->parts, InlayFoundPart, 0).shape->marks;

  g_assert_cmpuint (marks->len, ==, 2);
  g_assert_cmpstr (g_array_index (marks, InlayMark, 0).text, ==, "Ø8 mm");
  g_assert_cmpstr (g_array_index (marks, InlayMark, 1).text, ==, "deep");
  g_assert_cmpstr (g_array_index (marks, InlayMark, 1).layer, ==, "Notes");
  g_assert_cmpstr (g_array_index (marks, InlayMark, 1).colour, ==, "#0000ff");
}

static void
test_binary (void)
{
  /* The radius is the double 10. */
  static const char file[] = "AutoCAD Binary DXF\r\n\x1A\0\0\0SECTION\0\2\0ENTITIES\0\0\0CIRCLE\0"
                             "\x28\0\0\0\0\0\0\0\x24\x40\0\0ENDSEC\0\0\0EOF";
  g_autoptr (GBytes) bytes = g_bytes_new (file, sizeof file);

  g_assert_true (inlay_drawing_sniff (bytes));
  assert_case (&(DrawingCase){ .parts = "1 20x20 =314", .doubt = "no unit" }, bytes);
}

static void
test_table_is_no_drawing (void)
{
  static const char table[] = "0,SECTION,svg\n<svg>,2,3\n";
  g_autoptr (GBytes) bytes = g_bytes_new (table, strlen (table));

  g_assert_false (inlay_drawing_sniff (bytes));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_cases ("/dxf/", cases, G_N_ELEMENTS (cases), expand_dxf);
  g_test_add_func ("/dxf/text", test_text);
  g_test_add_func ("/dxf/binary", test_binary);
  g_test_add_func ("/dxf/table-is-no-drawing", test_table_is_no_drawing);
  return g_test_run ();
}
