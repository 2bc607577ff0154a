/* Titles, several tables in one file, and rows that are no pieces. */

#include "io/import/table/text.h"
#include "io/support/list-case.h"

static const ListCase titles[] = {
  { "Thickness: 18\nPart,L (cm),W (cm)\nA,80,30\n", "cm: A 80x30x18 *1", "taken as 18 cm" },
  { "Thickness (mm):,18\nPart,L (cm),W (cm)\nA,80,30\n", "cm: A 80x30x1.8 *1" },
  { "Part,L,W,T\nThickness,18\nA,800,300,\nB,700,300,6\n", "mm: A 800x300x18 *1; B 700x300x6 *1" },
  { "Part,L,W\nThickness: 18\nOak\nA,800,300\nHardboard\nB,700,300\n",
    "mm: A 800x300x18 *1 [Oak]; B 700x300 *1 [Hardboard]" },
  { "Part,L,W,Qty\nPlywood cut list\nA,800,300,1\n6 mm MDF,,,2 sheets\nB,700,300,1\n",
    "mm: A 800x300 *1 [Plywood]; B 700x300 *1 [6 mm MDF]" },
  { "Part,L,W,Qty\n12 mm MDF,,,\nA,800,300,1\nWalnut,,,\nB,700,300,1\n",
    "mm: A 800x300 *1 [12 mm MDF]; B 700x300 *1 [Walnut]" },
  { "Material:,Kingfisher 18\nPart,L,W,Qty\nA,800,300,1\n\nMaterial: Heron\nPart,L,W,Qty\n"
    "B,700,300,1\n",
    "mm: A 800x300 *1 [Kingfisher 18]; B 700x300 *1 [Heron]" },
  { "Part,L,W,Qty\nCarcass\nA,800,300,1\nDoors\nB,700,300,1\n", "mm: A 800x300 *1; B 700x300 *1",
    "no known material" },
  { "Oak bookcase\nPart,L,W,Qty\nA,800,300,1\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\n12 mm MDF\nCarcass\nA,800,300,1\nDoors\nB,700,300,1\n",
    "mm: A 800x300 *1 [12 mm MDF]; B 700x300 *1 [12 mm MDF]" },
  { "Part,L,W,Qty\n12 mm MDF\nA,800,300,1\nHeron\nB,700,300,1\n",
    "mm: A 800x300 *1 [12 mm MDF]; B 700x300 *1 [12 mm MDF]", "title in row 4" },
  { "Part,L,W,Qty\nHeron 18 mm\nA,800,300,1\n", "mm: A 800x300 *1 [Heron 18 mm]",
    "is taken as the material" },
  { "Part,L,W,Qty\n== Plywood (18 mm) ==\nA,800,300,1\n== Plywood (6 mm) ==\nB,700,300,1\n",
    "mm: A 800x300 *1 [Plywood (18 mm)]; B 700x300 *1 [Plywood (6 mm)]" },
  { "Part,L,W,Material\nBirch\nA,800,300,\nB,700,300,Ash\n",
    "mm: A 800x300 *1 [Birch]; B 700x300 *1 [Ash]" },
  { "9 mm MDF,L,W\nA,800,300\n6 mm MDF,L,W\nB,700,300\n",
    "mm: A 800x300 *1 [9 mm MDF]; B 700x300 *1 [6 mm MDF]" },
  { "# Desk\n\n## Carcass: 18 mm plywood (2 sheets)\n\n### Left\n\n| Part | L | W |\n"
    "|---|---|---|\n| A | 800 | 300 |\n\nSand the oak trim first\n\n### Right\n\n"
    "| Part | L | W |\n|---|---|---|\n| B | 700 | 300 |\n\n## From 6 mm MDF\n\n"
    "| Part | L | W |\n|---|---|---|\n| **C** | `600` | 300 |\n\n## Extras\n\n"
    "| Part | L | W |\n|---|---|---|\n| D | 500 | 300 |\n",
    "mm: A 800x300 *1 [18 mm plywood]; B 700x300 *1 [18 mm plywood]; "
    "C 600x300 *1 [6 mm MDF]; D 500x300 *1" },
  { "L,W,Qty\n18 mm MDF\n2440,1220,2\n", "mm: 2440x1220 stock *2 [18 mm MDF]",
    .options = { .list = INLAY_LIST_STOCK } },
  { 0 },
};

static const ListCase tables[] = {
  { "L,W\n800,300\n\nSheet length,Sheet width\n2440,1220\n", "mm: 800x300 *1",
    "table that starts in row 4" },
  { "Part,L,W,Qty\nA,800,300,1\nQty,W,L,Name\n2,200,700,B\n", "mm: A 800x300 *1; B 700x200 *2" },
  { "Part,L (cm),W (cm)\nA,80,30\n\nPart,Size\nB,70x20\n\nPart,L (mm),W (mm)\nC,600,100\n",
    "cm: A 80x30 *1; B 70x20 *1; C 60x10 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nMaterial,Sheets,Area,Cost\nAsh,2,4.5,90\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nMaterial,Edging (m)\nAsh,4.5\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nHardware\nItem,Size,Qty\nConfirmat,7x50,20\n\nDoors\n"
    "Part,L,W,Qty\nB,700,300,1\n",
    "mm: A 800x300 *1; B 700x300 *1", "no known material" },
  { "Item,Size,Qty\nScrews,4x30,20\n\nPart,L,W,Qty\nA,800,300,1\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nPart,Length,Qty\nRail,900,2\n",
    "mm: A 800x300 *1; Rail 900x0 *2" },
  { "Part,L,W,Qty\nA,800,300,1\n\nOsa,Pituus,Leveys,Kpl\nB,700,300,2\n", "mm: A 800x300 *1",
    "table that starts in row 4" },
  { "Part,L,W,Qty\nA,800,300,1\n\nSummary\nPart,L,W,Qty\nA,800,300,1\n", "mm: A 800x300 *1",
    "table that starts in row 5" },
  { "Stock\nL,W,Qty\n2440,1220,2\n\nParts\nL,W,Qty\n800,300,1\n", "mm: 800x300 *1" },
  { "Stock\nL,W,Qty\n2440,1220,2\n\nParts\nL,W,Qty\n800,300,1\n", "mm: 2440x1220 stock *2",
    .options = { .list = INLAY_LIST_STOCK } },
  { "Part,L,W,Qty\nA,800,300,1\n\nSheet,L,W\nBirch,2440,1220\n", "mm: A 800x300 *1",
    "table that starts in row 4" },
  { "A,800,300,1\nB,700,300,1\nPart,L,W,Qty\nC,600,300,1\n", "mm: C 600x300 *1",
    "Rows 1, 2 are skipped" },
  { "Part,L,W,Qty\nA,800,300,1\nName,L,W,Darab\nB,700,300,2\n", "mm: A 800x300 *1; B 700x300 *2",
    "change the heading in row 3" },
  { "Part,L,W,Qty\nA,800,300,1\nQty,W,L,Name\n2,200,700,B\n", "mm: A 300x800 *1; B 700x200 *2",
    .options = { .columns = ",width,length" } },
  { "Mind the length, width and depth, as 1,2,3 says.\n\n| Tool | Use |\n|--|--|\n"
    "| Saw | 2 cuts |\n\n| Part | L | W |\n|---|---|---|\n| A | 800 | 300 |\n\n"
    "\"Done, at last\n",
    "mm: A 800x300 *1" },
  { 0 },
};

static const ListCase skipped[] = {
  { "Part,L,W,Qty\nA,800,300,1\nFoot,0,0,4\nLamp,N/A,N/A,1\nLock,-,-,1\nHinges,,,4\n",
    "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\nRail,900,0,2\n", "mm: A 800x300 *1", "Row 3 is skipped" },
  { "Part,L,W,Qty\nA,800,300,1\nRail,900,n/a,2\n", "mm: A 800x300 *1", "Row 3 is skipped" },
  { "Part,L,W,Qty\nA,800,300,1\nDoor,TBD,TBD,2\nShelf,,,2\n", "mm: A 800x300 *1",
    "Rows 3, 4 are skipped" },
  { "Part,L,W,Qty\n#Old,900,300,1\n// Older,950,300,1\n#2,800,300,1\n", "mm: #2 800x300 *1" },
  { "L,W\n#900,300\n800,300\n", "mm: 800x300 *1" },
  { "L,W\n#REF!,300\n800,300\n", "error: #REF!" },
  { "Part,L,W,Qty\nA,8OO,300,1\n", "error: “8OO” is not a length" },
  { "Part,L,W,Qty\nA,800,300,1\nB,7o0,0,1\n", "error: “7o0” is not a length" },
  { "Part,L,W,Qty\nA,800,300,1\nB,seven,three,1\n", "error: “seven” is not a length" },
  { "Type,L,W\nsheet,2440,1220\npanel,800,300\n", "mm: 800x300 *1" },
  { "Type,L,W\nsheet,2440,1220\npart,800,300\n", "mm: 2440x1220 stock",
    .options = { .list = INLAY_LIST_STOCK } },
  { "Type,L,W\nsheet,2440,1220\ndoor,800,300\n", "mm: 800x300 *1", "Row 2 is skipped" },
  { "Type,L,W\nsheet,900,400\nlumber,800,90\n", "mm: 900x400 *1; 800x90 *1" },
  { "Type,L,W\nSheet,900,400\nHardware,120,30\n", "mm: 900x400 *1" },
  { "Part,L,W,Qty\nA,800,300,1\nHardware\nRunner,450,,2\nDoors\nB,700,300,1\n",
    "mm: A 800x300 *1; B 700x300 *1", "no known material" },
  { "Part,L,W,Qty\nA,800,300,1\nScrews\nTotal\nB,700,300,1\n", "mm: A 800x300 *1; B 700x300 *1" },
  { 0 },
};

static void
add_worksheet (InlaySource *source, const char *name, const char *text)
{
  InlayTable *table = inlay_table_from_text (text, ',', NULL);

  table->name = g_strdup (name);
  g_ptr_array_add (source->tables, table);
}

static void
test_worksheets (void)
{
  g_autoptr (InlaySource) source = g_new0 (InlaySource, 1);

  source->tables = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_table_free);
  add_worksheet (source, "Hall", "Part,L,W\nA,800,300\n");
  add_worksheet (source, "Stock", "L,W\n2440,1220\n");
  add_worksheet (source, "Prices", "Item,Qty,Price\nOil,2,15\n");

  g_autofree char *clear = doubts_from_source (source, &(InlayImportOptions){ 0 });

  add_worksheet (source, "Den", "Part,L,W\nB,700,300\n");

  g_autofree char *open = doubts_from_source (source, &(InlayImportOptions){ 0 });
  g_autofree char *chosen =
      doubts_from_source (source, &(InlayImportOptions){ .worksheet = "Den" });

  g_assert_cmpstr (clear, ==, "");
  g_assert_cmpstr (open, ==,
                   "Only the worksheet “Hall” is read, but there are sizes in others too: Den\n");
  g_assert_cmpstr (chosen, ==, "");
}

/* Adds a titled table of one piece, with its columns in a random order. */
static void
append_shuffled_table (GRand *rand, GString *text, GString *expected)
{
  static const char *const headings[] = { "Part", "Length", "Width", "Qty" };
  int values[] = { g_rand_int_range (rand, 1, 99), g_rand_int_range (rand, 300, 2000),
                   g_rand_int_range (rand, 200, 900), g_rand_int_range (rand, 1, 9) };
  int thickness = g_rand_int_range (rand, 3, 30);
  int order[G_N_ELEMENTS (headings)] = { 0 };

  for (int i = 1; i < (int) G_N_ELEMENTS (order); i++)
    {
      int other = g_rand_int_range (rand, 0, i + 1);

      order[i] = order[other];
      order[other] = i;
    }
  g_string_append_printf (text, "%s%d mm MDF\n", g_rand_boolean (rand) ? "\n" : "", thickness);
  for (gsize i = 0; i < G_N_ELEMENTS (order); i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "," : "", headings[order[i]]);
  for (gsize i = 0; i < G_N_ELEMENTS (order); i++)
    g_string_append_printf (text, "%s%s%d", i > 0 ? "," : "\n", order[i] == 0 ? "P" : "",
                            values[order[i]]);
  g_string_append (text,
                   g_rand_boolean (rand) ? "\n" : "\n\nMaterial,Parts,Area,Cost\nMDF,2,1.5,40\n");
  g_string_append_printf (expected, "%sP%d %dx%d *%d [%d mm MDF]",
                          expected->len > 0 ? "; " : "mm: ", values[0], values[1], values[2],
                          values[3], thickness);
}

static void
test_shuffled_tables (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 100; round++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GString) expected = g_string_new (NULL);

      for (guint i = 0; i <= round % 4; i++)
        append_shuffled_table (rand, text, expected);
      check_list_cases ((ListCase[]){ { text->str, expected->str }, { 0 } });
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/rows/titles", titles, check_list_cases);
  g_test_add_data_func ("/import/rows/tables", tables, check_list_cases);
  g_test_add_data_func ("/import/rows/skipped", skipped, check_list_cases);
  g_test_add_func ("/import/rows/worksheets", test_worksheets);
  g_test_add_func ("/import/rows/shuffled-tables", test_shuffled_tables);
  return g_test_run ();
}
