#include "io/drawing/found.h"
#include "io/import/drawing/maxima.h"

static const DrawingCase cases[] = {
  { "endless-clone", SVG ("<g id='a'><use href='#a'/></g>"), "!contain themselves" },
  { "far-away", SVG ("<circle r='1e30'/>"), "!1000 km" },
  { "external-entity", "<!DOCTYPE svg [<!ENTITY e SYSTEM 'other.txt'>]>" SVG ("<text>&e;</text>"),
    "!another file" },
  { "parameter-entity", "<!DOCTYPE svg [<!ENTITY % e SYSTEM 'other.dtd'>%e;]>" SVG (""),
    "!another file" },
  { "nested-entity",
    "<!DOCTYPE svg [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]>" SVG ("<text>&b;</text>"), "!entity" },
};

static GString *
repeat (GString *text, const char *part, guint n)
{
  for (guint i = 0; i < n; i++)
    g_string_append (text, part);
  return text;
}

static void
assert_refused (GString *text, const char *cause)
{
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (g_string_append (text, "</svg>"));

  assert_case (&(DrawingCase){ .parts = cause }, bytes);
}

static void
test_corners (void)
{
  GString *text = repeat (g_string_new (SVG_START "<path id='p' d='M0 0"), "h1v1", 1000);

  g_string_append (text, "'/>");
  assert_refused (repeat (text, "<use href='#p'/>", INLAY_MAX_DRAWING_CORNERS / 2000), "!corners");
}

static void
test_clones (void)
{
  GString *text = g_string_new (SVG_START "<g id='0'/>");

  for (guint i = 0; i < 30; i++)
    g_string_append_printf (text, "<g id='%u'><use href='#%u'/><use href='#%u'/></g>", i + 1, i, i);
  assert_refused (text, "!limit");
}

static void
test_depth (void)
{
  assert_refused (repeat (g_string_new (SVG_START), "<g>", 100000), "!nested deeper");
}

static void
test_entity_size (void)
{
  GString *text = repeat (g_string_new ("<!DOCTYPE svg [<!ENTITY e '"), "0123456789", 100000);

  g_string_append (text, "'>]>" SVG_START);
  assert_refused (repeat (text, "<g a='&e;'/>", 1000), "!with its entities");
}

static void
test_attributes (void)
{
  assert_refused (repeat (g_string_new (SVG_START "<g"), " a=''", 100000), "!limit of attributes");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_cases ("/drawing-limits/", cases, G_N_ELEMENTS (cases), NULL);
  g_test_add_func ("/drawing-limits/corners", test_corners);
  g_test_add_func ("/drawing-limits/clones", test_clones);
  g_test_add_func ("/drawing-limits/depth", test_depth);
  g_test_add_func ("/drawing-limits/entity-size", test_entity_size);
  g_test_add_func ("/drawing-limits/attributes", test_attributes);
  return g_test_run ();
}
