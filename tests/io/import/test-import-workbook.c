/* Workbooks as LibreOffice writes them and as other writers may, and the importer's limits. */

#include "io/import/table/table.h"
#include "io/support/doubts.h"
#include "io/support/imported.h"
#include "io/support/zip.h"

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
  check_xlsx ("<c><v>1.125</v></c><c><v>300.00000000000004</v></c>", "mm: 1.125x300 *1");
  check_xlsx ("<c><f>1+1</f></c><c><v>3</v></c>", "error: saved without its result");
  check_xlsx ("<c t='e'><v>#DIV/0!</v></c><c><v>3</v></c>",
              "error: “#DIV/0!” is a spreadsheet’s error");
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

#define XLSX_TEXT(text) "<c t='str'><v>" text "</v></c>"
#define XLSX_HEADER                                                                                \
  "<row>" XLSX_TEXT ("Length") XLSX_TEXT ("Width") XLSX_TEXT ("Material")                          \
      XLSX_TEXT ("Notes") "</row>"
#define XLSX_SIZE "<c><v>720</v></c><c><v>560</v></c>"

/* The cell style 1 has the number format `id`, and `code` defines the format 164. */
static GBytes *
xlsx_new (const char *content, guint id, const char *code)
{
  g_autofree char *sheet = g_strconcat ("<worksheet>", content, "</worksheet>", NULL);
  g_autofree char *styles = g_markup_printf_escaped (
      "<s><numFmt numFmtId='164' formatCode='%s'/><cellXfs><xf/><xf numFmtId='%u'/></cellXfs></s>",
      code, id);
  const char *parts[] = { "xl/_rels/workbook.xml.rels",
                          "<r><r Id='a' Target='s.xml'/></r>",
                          "xl/workbook.xml",
                          "<w><sheet name='A' r:id='a'/></w>",
                          "xl/styles.xml",
                          styles,
                          "xl/s.xml",
                          sheet,
                          NULL };

  return zip_new (parts, TRUE);
}

/* The second table has its columns in another order, and only those that it uses count. */
static void
test_errors_in_second_table (void)
{
#define ERROR_CELL "<c t='e'><v>#REF!</v></c>"
  static const struct
  {
    const char *cells, *expected;
  } cases[] = {
    { ERROR_CELL XLSX_TEXT ("Oak") XLSX_SIZE, "mm: 720x560 *1; 560x720 *1 [Oak]" },
    { XLSX_TEXT ("a") ERROR_CELL XLSX_SIZE, "error: Mend the formula in cell B5" },
    { XLSX_TEXT ("a") XLSX_TEXT ("Oak") "<c><v>720</v></c>" ERROR_CELL,
      "error: Row 5, column D (Length): “#REF!” is a spreadsheet’s error" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *rows =
          g_strconcat (XLSX_HEADER "<row>" XLSX_SIZE "</row><row r='4'>", XLSX_TEXT ("Notes"),
                       XLSX_TEXT ("Material"), XLSX_TEXT ("Width"), XLSX_TEXT ("Length"),
                       "</row><row>", cases[i].cells, "</row>", NULL);
      g_autoptr (GBytes) bytes = xlsx_new (rows, 0, "");

      assert_outcome (imported_from_bytes (bytes, NULL), cases[i].expected, rows);
    }
}

static GBytes *
ods_new (const char *styles, const char *columns, const char *rows)
{
  g_autofree char *content =
      g_strconcat ("<d><style name='ce1' parent-style-name='Size'/><table name='A'>", columns,
                   ODS_HEADER, rows, "</table></d>", NULL);
  g_autofree char *named =
      g_strconcat ("<d><number-style name='N1'>", styles,
                   "</number-style><style name='Size' data-style-name='N1'/></d>", NULL);

  return zip_new ((const char *[]){ "content.xml", content, "styles.xml", named, NULL }, TRUE);
}

static void
test_xlsx_formats (void)
{
  static const struct
  {
    guint id;
    const char *code, *expected;
  } cases[] = {
    { 12, "", "in: 30x12 *1" },
    { 13, "", "in: 30x12 *1" },
    { 164, "# ?/16", "in: 30x12 *1" },
    { 164, "# ?/?\\\"", "in: 30x12 *1" },
    { 164, "0.00\\\";[Red]-0.00\\\"", "in: 30x12 *1" },
    { 164, "0.0\"''\"", "in: 30x12 *1" },
    { 164, "0\" in.\"_)", "in: 30x12 *1" },
    { 164, "0\\'", "in: 360x144 *1" },
    { 164, "General\" cm\"", "cm: 30x12 *1" },
    { 164, "[Blue]#,##0.0\\ \\c\\m_-", "cm: 30x12 *1" },
    { 164, "0.0 cm", "cm: 30x12 *1" },
    { 164, "\"см \"0", "cm: 30x12 *1" },
    { 164, "0 [$cm-407]", "cm: 30x12 *1" },
    { 164, "0.000,\" m\"", "m: 0.03x0.012 *1" },
    { 164, "0\" m²\"", "mm: 30x12 *1" },
    { 164, "0\" €/m\"", "mm: 30x12 *1" },
    { 164, "mm", "error: holds a date" },
    { 164, "d/m", "error: holds a date" },
    { 16, "", "error: holds a date" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes =
          xlsx_new (XLSX_HEADER "<row><c s='1'><v>30</v></c><c s='1'><v>12</v></c></row>",
                    cases[i].id, cases[i].code);

      assert_outcome (imported_from_bytes (bytes, NULL), cases[i].expected, cases[i].code);
    }
}

static void
test_heading_wins_over_fraction_format (void)
{
  g_autoptr (GBytes) bytes = xlsx_new (
      "<row>" XLSX_TEXT ("Length (cm)") XLSX_TEXT ("Width (cm)") XLSX_TEXT (
          "Qty") "</row>"
                 "<row><c s='1'><v>30.5</v></c><c s='1'><v>12</v></c><c s='1'><v>2</v></c></row>",
      12, "");

  assert_outcome (imported_from_bytes (bytes, NULL), "cm: 30.5x12 *2", "fractions of cm");
}

static void
test_ods_formats (void)
{
  static const char *const cases[][2] = {
    { "<fraction/>", "in: 5x5 *1" },
    { "<number/><text>&quot;</text>", "in: 5x5 *1" },
    { "<number/><text> cm</text>", "cm: 5x5 *1" },
    { "<number display-factor='1000'/><text>m</text>", "m: 0.005x0.005 *1" },
    { "<number/><text> kg</text>", "mm: 5x5 *1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) by_column = ods_new (
          cases[i][0], "<table-column default-cell-style-name='ce1' number-columns-repeated='2'/>",
          "<table-row>" ODS_NUMBERS ("2") "</table-row>");
      g_autoptr (GBytes) by_cell =
          ods_new (cases[i][0], "",
                   "<table-row><table-cell style-name='ce1' value-type='float' value='5' "
                   "number-columns-repeated='2'/></table-row>");

      assert_outcome (imported_from_bytes (by_column, NULL), cases[i][1], cases[i][0]);
      assert_outcome (imported_from_bytes (by_cell, NULL), cases[i][1], cases[i][0]);
    }
  check_ods ("<table-row><table-cell value-type='float' value='5' "
             "number-columns-repeated='2'><p>5.0″</p></table-cell></table-row>",
             "in: 5x5 *1");
}

static void
test_error_cells (void)
{
  static const char *const cases[][2] = {
    { XLSX_HEADER "<row>" XLSX_SIZE "<c t='e'><v>#N/A</v></c></row>", "error: cell C2" },
    { XLSX_HEADER "<row>" XLSX_SIZE "<c t='e'><v>#BUSY!</v></c></row>", "error: “#BUSY!”" },
    { XLSX_HEADER "<row>" XLSX_SIZE "<c><f>A9</f></c></row>", "error: without its result" },
    { XLSX_HEADER "<row>" XLSX_SIZE
                  "</row><row><c t='e'><v>#REF!</v></c><c t='e'><v>#REF!</v></c></row>",
      "error: cell B3" },
    { XLSX_HEADER "<row>" XLSX_SIZE "<c r='D2' t='e'><v>#N/A</v></c></row>", "mm: 720x560 *1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes = xlsx_new (cases[i][0], 0, "");

      assert_outcome (imported_from_bytes (bytes, NULL), cases[i][1], cases[i][0]);
    }
  check_ods (
      "<table-row>" ODS_NUMBERS ("1") "<table-cell o:value-type='string' "
                                      "c:value-type='error'><p>#FEL!</p></table-cell></table-row>",
      "error: cell B2");
  check_ods (
      "<table-row>" ODS_NUMBERS (
          "1") "<table-cell value-type='float' value='0'><p>Err:502</p></table-cell></table-row>",
      "error: “Err:502”");
  assert_outcome (imported_from_text ("L;W;Material\n720;560;#NV\n", NULL), "error: cell C2",
                  "text");
}

#define ODS_SIZE "<table-cell value-type='float' value='600' number-columns-repeated='2'/>"

static void
test_hidden (void)
{
  static const InlayImportOptions options = { 0 };
  static const char *const sheets[][2] = {
    { XLSX_HEADER "<row>" XLSX_SIZE "</row><row hidden='1'>" XLSX_SIZE "</row>",
      "1 hidden row is read with the others (row 3)" },
    { XLSX_HEADER "<row hidden='true'>" XLSX_SIZE "</row><row ht='0'>" XLSX_SIZE "</row>",
      "(rows 2, 3)" },
    { XLSX_HEADER "<row hidden='0'>" XLSX_SIZE "</row><row hidden='1'/>", NULL },
    { "<cols><col min='2' max='2' hidden='1'/></cols>" XLSX_HEADER "<row>" XLSX_SIZE "</row>",
      "Column B (Width) is hidden" },
    { "<cols><col min='4' max='16384' hidden='1'/></cols>" XLSX_HEADER "<row>" XLSX_SIZE "</row>",
      NULL },
  };
  static const char *const tables[][3] = {
    { "", "<table-row visibility='filter' number-rows-repeated='2'>" ODS_SIZE "</table-row>",
      "(rows 2, 3)" },
    { "",
      "<table-row-group display='false'><table-row>" ODS_SIZE
      "</table-row></table-row-group><table-row>" ODS_SIZE "</table-row>",
      "(row 2)" },
    { "<table-column/><table-column visibility='collapse'/>", "<table-row>" ODS_SIZE "</table-row>",
      "Column B (Width) is hidden" },
    { "", "<table-row visibility='visible'>" ODS_SIZE "</table-row>", NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (sheets); i++)
    {
      g_autoptr (GBytes) bytes = xlsx_new (sheets[i][0], 0, "");

      assert_doubts (bytes, &options, sheets[i][1]);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      g_autoptr (GBytes) bytes = ods_new ("", tables[i][0], tables[i][1]);

      assert_doubts (bytes, &options, tables[i][2]);
    }
}

static void
test_relationships (void)
{
  const char *parts[] = {
    "_rels/.rels",
    "<p:R><p:r Id='a' Type='t/core' Target='core.xml'/><p:r Id='b' Type='t/officeDocument' "
    "Target='/Book/Main.part'/></p:R>",
    "book/_rels/main.part.rels",
    "<R><r Id='a' Type='t/worksheet' Target='../data/first%20sheet'/>"
    "<r Id='b' Type='t/sharedStrings' Target='./words.xml'/><r Id='c' Type='t/styles' "
    "Target='/looks.xml'/></R>",
    "book/main.part",
    "<x:w><x:sheet xmlns:id='u' name='A' sheetId='9' rel:id='a'/></x:w>",
    "book/words.xml",
    "<x:s><x:si><x:t>Length</x:t></x:si><x:si><x:t>Width</x:t></x:si></x:s>",
    "looks.xml",
    "<x:s><x:cellXfs><x:xf numFmtId='12'/></x:cellXfs></x:s>",
    "data/first sheet",
    "<x:w><x:row xmlns:r='u'><x:c t='s'><x:v>0</x:v></x:c><x:c t='s'><x:v>1</x:v></x:c></x:row>"
    "<x:row><x:c xmlns:t='u'><x:v>30</x:v></x:c><x:c><x:v>12</x:v></x:c></x:row></x:w>",
    NULL
  };
  g_autoptr (GBytes) whole = zip_new (parts, TRUE);

  parts[G_N_ELEMENTS (parts) - 3] = NULL;

  g_autoptr (GBytes) without_sheet = zip_new (parts, TRUE);

  assert_outcome (imported_from_bytes (whole, NULL), "in: 30x12 *1", "parts with unusual paths");
  assert_outcome (imported_from_bytes (without_sheet, NULL), "error: damaged", "a lost worksheet");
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
  g_test_add_func ("/import/workbook/xlsx-formats", test_xlsx_formats);
  g_test_add_func ("/import/workbook/heading-wins-over-fraction-format",
                   test_heading_wins_over_fraction_format);
  g_test_add_func ("/import/workbook/ods-formats", test_ods_formats);
  g_test_add_func ("/import/workbook/error-cells", test_error_cells);
  g_test_add_func ("/import/workbook/hidden", test_hidden);
  g_test_add_func ("/import/workbook/relationships", test_relationships);
  g_test_add_func ("/import/workbook/limits", test_limits);
  g_test_add_func ("/import/workbook/errors-in-second-table", test_errors_in_second_table);
  return g_test_run ();
}
