#include "io/drawing/found.h"

#define PLATE "<rect width='100' height='50'/>"
#define HOLE(more) "<rect x='10' y='10' width='10' height='10' " more "/>"
#define PAGE(attributes) "<svg " attributes "><rect x='9' y='9' width='360' height='180'/></svg>"

static const DrawingCase cases[] = {
  { "centimetres", PAGE ("width='50cm' height='50cm' viewBox='0 0 1000 1000'"), "1 180x90 =16200" },
  { "width-only", PAGE ("width='10in' viewBox='0 0 2540 1000'"), "1 36x18 =648" },
  { "uneven-page", PAGE ("width='500mm' height='900mm' viewBox='0 0 1000 1000'"),
    "1 180x90 =16200" },
  { "stretched",
    PAGE ("width='500mm' height='1000mm' viewBox='0,0,1000,1000' preserveAspectRatio='none'"),
    "1 180x180 =32400" },
  { "pixels", PAGE ("width='100%' viewBox='0 0 500 500'"), "1 95x48 =4536", "96 pixels" },
  { "old-inkscape", PAGE ("xmlns:inkscape='i' inkscape:version='0.48.4'"), "1 102x51 =5161",
    "90 pixels" },
  { "illustrator", PAGE ("id='Layer_1' data-name='Layer 1' viewBox='0 0 500 500'"),
    "1 127x64 =8064", "points" },
  { "illustrator-entities",
    "<!-- Adobe Illustrator --><!DOCTYPE svg PUBLIC 'svg' 'svg11.dtd' [<!ENTITY ns "
    "'http://www.w3.org/2000/svg'>"
    "<!ENTITY st 'fill:none;stroke:red'>]><svg xmlns='&ns;' width='100mm' height='100mm' "
    "viewBox='0 0 100 100'>"
    "<switch><foreignObject requiredExtensions='x'/><g><g id='Left_x20_side' style='&st;'>" PLATE
    "</g></g><circle r='500'/></switch></svg>",
    "1 Left side 100x50 =5000" },
  { "latin-1", "<?xml version='1.0' encoding='ISO-8859-1'?>" SVG ("<g id='T\xFCr'>" PLATE "</g>"),
    "1 Tür 100x50 =5000" },
  { "stale-declaration",
    "\n<?xml version='1.0' encoding='UTF-16'?>" SVG ("<g id='Tür'>" PLATE "</g>"),
    "1 Tür 100x50 =5000" },
  { "rounded", SVG ("<rect width='100' height='20' ry='50' rx='10'/>"), "1 100x20 =1914" },
  { "skewed-circle", SVG ("<circle r='10' transform='skewX(45)'/>"), "1 28x20 =314" },
  { "turned-about", SVG ("<g transform='rotate(90,5,5)scale(2 1)'>" PLATE "</g>"),
    "1 50x200 =10000" },
  { "large-arc", SVG ("<path d='M0 0h20a20 20 0 1 0-20 20z'/>"), "1 40x40 =942" },
  { "short-radius", SVG ("<path d='M0 0A1 1 0 0040 0z'/>"), "1 40x20 =628" },
  { "elliptic-arc", SVG ("<path d='M0 0a20 10 90 0 1 0 40z'/>"), "1 10x40 =314" },
  { "smooth-curves", SVG ("<path d='M0 0q15-12 30 0t30 0v30c0 8-20 8-20 0s-20-8-20 0H0z'/>"),
    "1 60x42 =1800" },
  { "after-close", SVG ("<path d='m5 5 1e2 0 0 50-100 0zm10 10h10v10h-10z'/>"),
    "1 100x50 =4900 h1" },
  { "fill-closes", SVG ("<path d='M0 0H40V30' fill='red' stroke='none'/>"), "1 40x30 =600" },
  { "symbol",
    SVG ("<symbol id='Tab' viewBox='0 0 100 50'>" PLATE
         "</symbol><use href='#Tab' width='20' height='20'/><use href='#Tab' x='50' width='20' "
         "height='10'/>"),
    "2 Tab 20x10 =200" },
  { "inner-svg", SVG ("<svg width='20%' height='200' viewBox='0 0 100 100'>" PLATE "</svg>"),
    "1 200x100 =20000" },
  { "classes",
    SVG ("<style><![CDATA[/* } */@font-face{a:b} .a,.b{stroke:#F00} "
         "g>.b{stroke:#000}]]></style>" PLATE
         "<g>" HOLE ("class='x b'") "</g><circle class='a' stroke='black' cx='50' cy='25' r='5'/>"),
    "1 100x50 =4900 h1 m1" },
  { "important",
    SVG ("<style>#h{stroke:blue} svg rect{stroke:rgb(0,0,0)!important}</style>" PLATE HOLE (
        "id='h' style='stroke:red'")),
    "1 100x50 =4900 h1" },
  { "current-colour", SVG (PLATE HOLE ("color='lime' stroke='currentColor'")),
    "1 100x50 =5000 m1" },
  { "unread-rule", SVG ("<style>rect:last-child{stroke:red}</style>" PLATE), "1 100x50 =5000",
    "Style rules" },
  { "hidden",
    SVG ("<g visibility='hidden'><g visibility='visible'>" PLATE "</g>" HOLE ("") "</g>" HOLE (
        "opacity='0'") HOLE ("stroke='none'") "<defs>" HOLE ("") "</defs>"),
    "1 100x50 =5000" },
  { "layers",
    SVG ("<g xmlns:inkscape='i'><g inkscape:groupmode='layer' id='layer1'>" PLATE
         "</g><g inkscape:groupmode='layer' id='layer2'>" HOLE ("") "</g></g>"),
    "1 100x50 =5000 m1" },
  { "background", SVG ("<rect width='100%' height='100%' fill='white' stroke='none'/>" PLATE),
    "1 100x50 =5000" },
  { "cropped-page", SVG ("<rect width='100%' height='100%' fill='red' stroke='none'/>"),
    "1 1000x1000 =1000000" },
  { "made-up-ids",
    SVG ("<g id='Shelf'><g id='g12-3'><rect id='rect7' width='9' height='9'/></g></g>"),
    "1 Shelf 9x9 =81" },
  { "clipped", SVG ("<g clip-path='url(#c)'>" PLATE "</g>"), "1 100x50 =5000", "clipped" },
  { "other-file", SVG (PLATE "<use href='other.svg#a'/><script>x()</script>"), "1 100x50 =5000",
    "not in the file" },
  { "bad-path", SVG ("\n<path d='M0 0H9V9 Lx'/>"), "!line 2: the attribute “d”" },
  { "decimal-comma", SVG ("<rect width='10,5' height='9'/>"), "!“width”" },
  { "bad-transform", SVG ("<g transform='scale(1 2 3)'/>"), "!“transform”" },
  { "own-box", SVG ("<g style='transform:rotate(9deg);transform-box:fill-box'/>"),
    "!“transform-box”" },
  { "compressed", "\x1F\x8B\x08", "!compressed" },
  { "empty", "", "!empty" },
  { "cut-short", SVG_START PLATE, "!damaged" },
  { "other-xml", "<html/>", "!neither" },
  { "only-an-image", SVG ("<image href='a.png'/>"), "!Images" },
};

static void
test_marks (void)
{
  g_autoptr (InlayFoundParts) found = find_in_text (
      SVG ("<path d='M0 0H100V50H0z'/><g id='Engrave' fill='navy' stroke='none'><text "
           "font-size='10' "
           "transform='translate(20 10) rotate(-90)'> <tspan>A &lt;</tspan> 1</text></g>"),
      NULL, NULL);
  const InlayMark *mark =
      &g_array_index (g_array_index (found->parts, InlayFoundPart, 0).shape->marks, InlayMark, 0);

  g_assert_cmpstr (mark->text, ==, "A < 1");
  g_assert_cmpstr (mark->layer, ==, "Engrave");
  g_assert_cmpstr (mark->colour, ==, "#000080");
  g_assert_cmpfloat_with_epsilon (mark->text_angle, 90, 1e-9);
  g_assert_cmpfloat_with_epsilon (mark->text_height, 7e6, 1);
  g_assert_cmpfloat_with_epsilon (inlay_contour_vertex (mark->vertices, 0)->x, 20e6, 1);
  g_assert_cmpfloat_with_epsilon (inlay_contour_vertex (mark->vertices, 0)->y, 40e6, 1);
}

static void
test_chosen_unit (void)
{
  g_autoptr (InlayFoundParts) found =
      find_in_text (PAGE ("width='50' viewBox='0 0 500 500'"), "cm", NULL);

  assert_rows (found->parts, "1 3600x1800 =6480000");
  g_assert_cmpuint (found->doubts->len, ==, 0);
}

static void
test_utf16 (void)
{
  gsize size;
  char *text = g_convert ("<?xml version='1.0' encoding='UTF-16'?>" SVG (PLATE), -1, "UTF-16",
                          "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, size);

  g_assert_true (inlay_drawing_sniff (bytes));
  assert_case (&(DrawingCase){ .parts = "1 100x50 =5000" }, bytes);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_cases ("/svg/", cases, G_N_ELEMENTS (cases), NULL);
  g_test_add_func ("/svg/marks", test_marks);
  g_test_add_func ("/svg/chosen-unit", test_chosen_unit);
  g_test_add_func ("/svg/utf-16", test_utf16);
  return g_test_run ();
}
