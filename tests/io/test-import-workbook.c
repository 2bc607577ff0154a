/* Workbooks as LibreOffice writes them and as other writers may, and the importer's limits. */

#include "io/support/imported.h"
#include "io/support/zip.h"
#include "io/table/table.h"

#define ODS_HEADER                                                                                 \
  "<table-row><table-cell><p>Length</p></table-cell><table-cell><p>Width</p></table-cell></"       \
  "table-row>"
#define ODS_NUMBERS(repeats)                                                                       \
  "<table-cell value-type='float' value='5' number-columns-repeated='" repeats "'/>"

static GBytes *
load (const char *name)
{
  g_autoptr (GFile) file =
      g_file_new_for_path (g_test_get_filename (G_TEST_DIST, "io", "workbooks", name, NULL));
  GBytes *bytes = g_file_load_bytes (file, NULL, NULL, NULL);

  g_assert_nonnull (bytes);
  return bytes;
}

static void
test_libreoffice (gconstpointer name)
{
  static const struct
  {
    InlayImportOptions options;
    const char *expected;
  } cases[] = {
    { { 0 }, "mm: Côté 1800x300 *2 [Birch]; Полка 764.5x280 *5 [Birch]; =1+1 300x300 *1 [Birch]" },
    { { .list = INLAY_LIST_STOCK }, "mm: Birch ply 2440x1220 stock $62.5" },
    { { .worksheet = "2" }, "mm: Birch ply 2440x1220 *1" },
    { { .worksheet = "Dates" }, "error: Row 2, column B (Width): The spreadsheet holds a date" },
    { { .worksheet = "Other" }, "error: Choose from: Notes, Stock, Parts, Dates" },
  };
  g_autoptr (GBytes) bytes = load (name);
  g_autoptr (GBytes) half = g_bytes_new_from_bytes (bytes, 0, g_bytes_get_size (bytes) / 2);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_outcome (imported_from_bytes (bytes, &cases[i].options), cases[i].expected, name);
  assert_outcome (imported_from_bytes (half, NULL), "error: damaged", name);
}

static void
test_other_formats (void)
{
  g_autoptr (GBytes) xls = load ("cabinet.xls");
  g_autoptr (GBytes) flat = load ("cabinet.fods");

  assert_outcome (imported_from_bytes (xls, NULL), "error: use Save As and choose .xlsx", "xls");
  assert_outcome (imported_from_bytes (flat, NULL), "error: save it as .xlsx", "fods");
}

static void
check_xlsx (const char *row, const char *expected)
{
  g_autofree char *sheet = g_strconcat (
      "\uFEFF<x:w><x:row><x:c "
      "t='inlineStr'><x:is><x:r><x:t>Len</x:t></x:r><x:r><x:t>gth</x:t></x:r></x:is></x:c>"
      "<x:c t='str'><x:v>Width</x:v></x:c></x:row><x:row>",
      row, "</x:row></x:w>", NULL);
  const char *parts[] = { "xl/_rels/workbook.xml.rels",
                          "<r><r Id='a' Target='/xl/s.xml'/></r>",
                          "xl/workbook.xml",
                          "<w><sheet name='A' r:id='a'/></w>",
                          "xl/s.xml",
                          sheet,
                          NULL };
  g_autoptr (GBytes) bytes = zip_new (parts, TRUE);

  assert_outcome (imported_from_bytes (bytes, NULL), expected, row);
}

static void
test_other_writers (void)
{
  check_xlsx ("<c><v>1.125</v></c><c><v>0.30000000000000004</v></c>", "mm: 1.125x0.3 *1");
  check_xlsx ("<c><f>1+1</f></c><c><v>3</v></c>", "error: saved without its result");
  check_xlsx ("<c t='e'><v>#DIV/0!</v></c><c><v>3</v></c>", "error: “#DIV/0!” is not a length");
  check_xlsx ("<c t='s'><v>7</v></c>", "error: damaged");
  check_xlsx ("<c r='XFD2'><v>7</v></c>", "error: limit of 1000 columns");
}

static void
check_ods (const char *rows, const char *expected)
{
  g_autofree char *content = g_strconcat ("<table name='A'>" ODS_HEADER, rows, "</table>", NULL);
  g_autoptr (GBytes) bytes = zip_new ((const char *[]){ "content.xml", content, NULL }, TRUE);

  assert_outcome (imported_from_bytes (bytes, NULL), expected, rows);
}

static void
test_repeats (void)
{
  check_ods ("<table-row number-rows-repeated='2'>" ODS_NUMBERS (
                 "2") "</table-row>"
                      "<table-row number-rows-repeated='1000000000'><table-cell "
                      "number-columns-repeated='1000000000'/></table-row>",
             "mm: 5x5 *1; 5x5 *1");
  check_ods ("<table-row number-rows-repeated='1000000000'>" ODS_NUMBERS ("2") "</table-row>",
             "error: limit of 101000 rows");
  check_ods ("<table-row>" ODS_NUMBERS ("1000000000") "</table-row>",
             "error: limit of 1000 columns");
}

static void
test_limits (void)
{
  g_autofree char *spaces = g_strnfill (INLAY_TABLE_MAX_BYTES + 1, ' ');
  g_autoptr (GString) wide = g_string_new (NULL);

  check_ods (spaces, "error: limit of 50 MB");
  assert_outcome (imported_from_text (spaces, NULL), "error: limit of 50 MB", "spaces");
  for (guint column = 0; column <= INLAY_TABLE_MAX_COLUMNS; column++)
    g_string_append (wide, "1,");
  assert_outcome (imported_from_text (wide->str, NULL), "error: limit of 1000 columns", "wide");
  assert_outcome (imported_from_text ("L,W,Qty\n9,5,60000\n9,5,60000\n", NULL),
                  "error: limit of 100000 pieces", "many");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/workbook/xlsx", "cabinet.xlsx", test_libreoffice);
  g_test_add_data_func ("/import/workbook/ods", "cabinet.ods", test_libreoffice);
  g_test_add_func ("/import/workbook/other-formats", test_other_formats);
  g_test_add_func ("/import/workbook/other-writers", test_other_writers);
  g_test_add_func ("/import/workbook/repeats", test_repeats);
  g_test_add_func ("/import/workbook/limits", test_limits);
  return g_test_run ();
}
