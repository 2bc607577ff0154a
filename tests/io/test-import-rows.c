/* Titles, several tables in one file, and rows that are no pieces. */

#include "io/support/list-case.h"

static const ListCase titles[] = {
  { "Part,L,W,Qty\n12 mm MDF,,,\nA,800,300,1\nWalnut,,,\nB,700,300,1\n", "mm: A 800x300 *1 [12 mm MDF]; B 700x300 *1 [Walnut]" },
  { "Material:,Kingfisher 18\nPart,L,W,Qty\nA,800,300,1\n\nMaterial: Heron\nPart,L,W,Qty\n"
"B,700,300,1\n", "mm: A 800x300 *1 [Kingfisher 18]; B 700x300 *1 [Heron]" },
  { "Part,L,W,Qty\nCarcass\nA,800,300,1\nDoors\nB,700,300,1\n", "mm: A 800x300 *1; B 700x300 *1" },
  { "Oak bookcase\nPart,L,W,Qty\nA,800,300,1\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\n12 mm MDF\nCarcass\nA,800,300,1\nDoors\nB,700,300,1\n", "mm: A 800x300 *1 [12 mm MDF]; B 700x300 *1 [12 mm MDF]" },
  { "Part,L,W,Qty\n12 mm MDF\nA,800,300,1\nHeron\nB,700,300,1\n", "mm: A 800x300 *1 [12 mm MDF]; B 700x300 *1 [12 mm MDF]", "title in row 4" },
  { "Part,L,W,Qty\nHeron 18 mm\nA,800,300,1\n", "mm: A 800x300 *1 [Heron 18 mm]", "is taken as the material" },
  { "Part,L,W,Qty\n== Plywood (18 mm) ==\nA,800,300,1\n== Plywood (6 mm) ==\nB,700,300,1\n", "mm: A 800x300 *1 [Plywood (18 mm)]; B 700x300 *1 [Plywood (6 mm)]" },
  { "Part,L,W,Material\nBirch\nA,800,300,\nB,700,300,Ash\n", "mm: A 800x300 *1 [Birch]; B 700x300 *1 [Ash]" },
  { "9 mm MDF,L,W\nA,800,300\n6 mm MDF,L,W\nB,700,300\n", "mm: A 800x300 *1 [9 mm MDF]; B 700x300 *1 [6 mm MDF]" },
  { "# Desk\n\n## Carcass: 18 mm plywood (2 sheets)\n\n### Left\n\n| Part | L | W |\n"
"|---|---|---|\n| A | 800 | 300 |\n\nSand the oak trim first\n\n### Right\n\n"
"| Part | L | W |\n|---|---|---|\n| B | 700 | 300 |\n\n## From 6 mm MDF\n\n"
"| Part | L | W |\n|---|---|---|\n| **C** | `600` | 300 |\n\n## Extras\n\n"
"| Part | L | W |\n|---|---|---|\n| D | 500 | 300 |\n", "mm: A 800x300 *1 [18 mm plywood]; B 700x300 *1 [18 mm plywood]; "
"C 600x300 *1 [6 mm MDF]; D 500x300 *1" },
  { "L,W,Qty\n18 mm MDF\n2440,1220,2\n", "mm: 2440x1220 stock *2 [18 mm MDF]", .options = { .list = INLAY_LIST_STOCK } },
  { 0 },
};

static const ListCase tables[] = {
  { "Part,L,W,Qty\nA,800,300,1\nQty,W,L,Name\n2,200,700,B\n", "mm: A 800x300 *1; B 700x200 *2" },
  { "Part,L (cm),W (cm)\nA,80,30\n\nPart,Size\nB,70x20\n\nPart,L (mm),W (mm)\nC,600,100\n", "cm: A 80x30 *1; B 70x20 *1; C 60x10 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nMaterial,Sheets,Area,Cost\nAsh,2,4.5,90\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nMaterial,Edging (m)\nAsh,4.5\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nHardware\nItem,Size,Qty\nConfirmat,7x50,20\n\nDoors\n"
"Part,L,W,Qty\nB,700,300,1\n", "mm: A 800x300 *1; B 700x300 *1" },
  { "Item,Size,Qty\nScrews,4x30,20\n\nPart,L,W,Qty\nA,800,300,1\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\n\nPart,Length,Qty\nRail,900,2\n", "mm: A 800x300 *1", "table that starts in row 4" },
  { "Part,L,W,Qty\nA,800,300,1\n\nOsa,Pituus,Leveys,Kpl\nB,700,300,2\n", "mm: A 800x300 *1", "table that starts in row 4" },
  { "Part,L,W,Qty\nA,800,300,1\n\nSummary\nPart,L,W,Qty\nA,800,300,1\n", "mm: A 800x300 *1", "table that starts in row 5" },
  { "Stock\nL,W,Qty\n2440,1220,2\n\nParts\nL,W,Qty\n800,300,1\n", "mm: 800x300 *1" },
  { "Stock\nL,W,Qty\n2440,1220,2\n\nParts\nL,W,Qty\n800,300,1\n", "mm: 2440x1220 stock *2", .options = { .list = INLAY_LIST_STOCK } },
  { "Part,L,W,Qty\nA,800,300,1\n\nSheet,L,W\nBirch,2440,1220\n", "mm: A 800x300 *1", "table that starts in row 4" },
  { "A,800,300,1\nB,700,300,1\nPart,L,W,Qty\nC,600,300,1\n", "mm: C 600x300 *1", "Rows 1, 2 are skipped" },
  { "Part,L,W,Qty\nA,800,300,1\nName,L,W,Darab\nB,700,300,2\n", "mm: A 800x300 *1; B 700x300 *2", "change the heading in row 3" },
  { "Part,L,W,Qty\nA,800,300,1\nQty,W,L,Name\n2,200,700,B\n", "mm: A 300x800 *1; B 700x200 *2", .options = { .columns = ",width,length" } },
  { "Mind the length, width and depth, as 1,2,3 says.\n\n| Tool | Use |\n|--|--|\n"
"| Saw | 2 cuts |\n\n| Part | L | W |\n|---|---|---|\n| A | 800 | 300 |\n\n"
"\"Done, at last\n", "mm: A 800x300 *1" },
  { 0 },
};

static const ListCase skipped[] = {
  { "Part,L,W,Qty\nA,800,300,1\nFoot,0,0,4\nLamp,N/A,N/A,1\nLock,-,-,1\nHinges,,,4\n", "mm: A 800x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\nRail,900,0,2\n", "mm: A 800x300 *1", "Row 3 is skipped" },
  { "Part,L,W,Qty\nA,800,300,1\nRail,900,n/a,2\n", "mm: A 800x300 *1", "Row 3 is skipped" },
  { "Part,L,W,Qty\nA,800,300,1\nDoor,TBD,TBD,2\nShelf,,,2\n", "mm: A 800x300 *1", "Rows 3, 4 are skipped" },
  { "Part,L,W,Qty\n#Old,900,300,1\n// Older,950,300,1\n#2,800,300,1\n", "mm: #2 800x300 *1" },
  { "L,W\n#900,300\n800,300\n", "mm: 800x300 *1" },
  { "L,W\n#REF!,300\n800,300\n", "error: #REF!" },
  { "Part,L,W,Qty\nA,8OO,300,1\n", "error: “8OO” is not a length" },
  { "Part,L,W,Qty\nA,800,300,1\nB,7o0,0,1\n", "error: “7o0” is not a length" },
  { "Part,L,W,Qty\nA,800,300,1\nB,seven,three,1\n", "error: “seven” is not a length" },
  { "Type,L,W\nsheet,2440,1220\npanel,800,300\n", "mm: 800x300 *1" },
  { "Type,L,W\nsheet,2440,1220\npart,800,300\n", "mm: 2440x1220 stock", .options = { .list = INLAY_LIST_STOCK } },
  { "Type,L,W\nsheet,2440,1220\ndoor,800,300\n", "mm: 800x300 *1", "Row 2 is skipped" },
  { "Type,L,W\nsheet,900,400\nlumber,800,90\n", "mm: 900x400 *1; 800x90 *1" },
  { "Part,L,W,Qty\nA,800,300,1\nHardware\nRunner,450,,2\nDoors\nB,700,300,1\n", "mm: A 800x300 *1; B 700x300 *1" },
  { "Part,L,W,Qty\nA,800,300,1\nScrews\nTotal\nB,700,300,1\n", "mm: A 800x300 *1; B 700x300 *1" },
  { 0 },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/rows/titles", titles, check_list_cases);
  g_test_add_data_func ("/import/rows/tables", tables, check_list_cases);
  g_test_add_data_func ("/import/rows/skipped", skipped, check_list_cases);
  return g_test_run ();
}
