/* Whole lists in the layouts that people give them. Each is read right, doubted or refused. */

#include "io/support/list-case.h"

static const struct
{
  const char *path;
  ListCase cases[2]; /* the second is the empty one that ends them */
} layouts[] = {
  { "/import/layouts/quantity-per-cabinet",
    { { "Cabinet,Part,Width,Height,Qty per cabinet,Cabinets,Material\n"
        "Base 600,Side,560,720,2,3,White MFC\n"
        "Base 600,Shelf,564,500,1,3,White MFC\n"
        "Wall 400,Side,300,700,2,2,White MFC\n",
        "mm: Side 560x720 *2 [White MFC]; Shelf 564x500 *1 [White MFC]; Side 300x700 *2 [White "
        "MFC]",
        "F (Cabinets) is not used, but may hold the quantity" } } },
  { "/import/layouts/typed-notes",
    { { "Bookcase\n"
        "\n"
        "18 mm birch plywood\n"
        "2 @ 1800 x 300 sides\n"
        "5 @ 764 x 280 shelves\n"
        "\n"
        "6 mm MDF\n"
        "1 @ 1800 x 800 back\n",
        "mm: sides 1800x300 *2 [18 mm birch plywood]; shelves 764x280 *5 [18 mm birch plywood]; "
        "back 1800x800 *1 [6 mm MDF]" } } },
  { "/import/layouts/side-by-side",
    { { "Part,Qty,Length,Width,,Part,Qty,Length,Width\n"
        "Side,2,720,560,,Door,2,715,297\n"
        "Shelf,3,564,500,,Back,1,720,600\n",
        "mm: Side 720x560 *2; Shelf 564x500 *3", "A second table starts in column F" } } },
  { "/import/layouts/transposed",
    { { "Name,Side,Shelf,Back\n"
        "Length,720,564,720\n"
        "Width,560,500,600\n"
        "Qty,2,3,1\n",
        "error: The headings run down the first column" } } },
  { "/import/layouts/column-per-material",
    { { "Part,Length,Width,18 mm MDF,6 mm plywood\n"
        "Side,720,560,2,\n"
        "Shelf,564,500,3,\n"
        "Back,720,600,,1\n",
        "mm: Side 720x560 *2 [18 mm MDF]; Shelf 564x500 *3 [18 mm MDF]; Back 720x600 *1 [6 mm "
        "plywood]" } } },
  { "/import/layouts/two-tiers",
    { { "Pos;Bauteil;Stk;Fertigmaß;;;Rohmaß;;;Holzart\n"
        ";;;L;B;D;L;B;D;\n"
        "1;Seite;2;720;560;19;730;570;19;Eiche\n"
        "2;Boden;1;562;560;19;572;570;19;Eiche\n"
        ";Summe;3;;;;;;;\n",
        "mm: Seite 730x570x19 *2 [Eiche]; Boden 572x570x19 *1 [Eiche]" } } },
  { "/import/layouts/struck-out",
    { { "# Shoe rack\n"
        "\n"
        "Part | Count | Dimensions (T × W × L) | Cut from\n"
        ":-- | --: | :-- | :--\n"
        "Side | 2× | 18 × 300 × 900 | Birch ply\n"
        "~~Divider~~ | ~~1~~ | ~~18 × 280 × 400~~ | ~~Birch ply~~\n"
        "Back | 1× | 6 × 600 × 900 | Hardboard\n",
        "mm: Side 900x300x18 *2 [Birch ply]; Back 900x600x6 *1 [Hardboard]",
        "D (Cut from): Material" } } },
  { "/import/layouts/assembly-tree",
    { { "ITEM NO.,PART NUMBER,DESCRIPTION,Bounding Box Length,Bounding Box Width,Sheet Metal "
        "Thickness,MATERIAL,QTY.\n"
        "1,A-100,Frame assembly,,,,,2\n"
        "1.1,P-101,Gusset,200,150,3,S235,4\n"
        "1.2,P-102,Base plate,400,300,5,S235,1\n"
        "2,P-200,Cover,600,400,2,S235,1\n",
        "mm: Gusset 200x150x3 *4 [S235]; Base plate 400x300x5 *1 [S235]; Cover 600x400x2 *1 [S235]",
        "Row 2 is skipped" } } },
  { "/import/layouts/order-form",
    { { "Customer:,Workshop,,,\n"
        "Board:,White melamine,,,\n"
        "Thickness:,18,,,\n"
        ",,,,\n"
        "No,Length,Width,No. off,Label\n"
        "1,720,560,2,Side\n"
        "2,564,500,3,Shelf\n"
        ",,,,\n"
        "Board:,Hardboard,,,\n"
        "Thickness:,3,,,\n"
        "No,Length,Width,No. off,Label\n"
        "1,720,600,1,Back\n",
        "mm: Side 720x560x18 *2 [White melamine]; Shelf 564x500x18 *3 [White melamine]; Back "
        "720x600x3 *1 [Hardboard]" } } },
  { "/import/layouts/left-and-right",
    { { "Part,Length,x,Width,x,Thickness,Left,Right,Material\n"
        "Side,720,x,560,x,18,1,1,MDF\n"
        "Drawer side,450,x,120,x,12,3,3,MDF\n",
        "mm: Side 720x560x18 *2 [MDF]; Drawer side 450x120x12 *6 [MDF]",
        "added up as the quantity: G (Left), H (Right)" } } },
  { "/import/layouts/count-in-title",
    { { "Wardrobe (make 2),,,\n"
        "Part,Length,Width,Qty\n"
        "Side,2000,580,2\n"
        "Top,964,580,1\n"
        "Drawer box x3,,,\n"
        "Front,900,150,1\n",
        "mm: Side 2000x580 *2; Top 964x580 *1; Front 900x150 *1",
        "title in row 5 seems to hold a quantity" } } },
  { "/import/layouts/thickness-in-title",
    { { "Part,Length,Width,Qty\n"
        "Thickness 18,,,\n"
        "Side,720,560,2\n"
        "Thickness 6,,,\n"
        "Back,720,600,1\n",
        "mm: Side 720x560x18 *2; Back 720x600x6 *1" } } },
  { "/import/layouts/material-in-notes",
    { { "Part,Length,Width,Qty,Notes\n"
        "Side,720,560,2,18mm ply\n"
        "Shelf,564,500,2,18mm ply; edge the front\n"
        "Back,720,600,1,6mm MDF\n",
        "mm: Side 720x560 *2; Shelf 564x500 *2; Back 720x600 *1",
        "E (Notes) is not used, but may hold the material" } } },
  { "/import/layouts/material-in-names",
    { { "Part,Length,Width,Qty\n"
        "Side (18mm ply),720,560,2\n"
        "Back (6mm MDF),720,600,1\n",
        "mm: Side (18mm ply) 720x560 *2; Back (6mm MDF) 720x600 *1",
        "row 2 seems to hold a material" } } },
  { "/import/layouts/long-heading",
    { { "## 15 mm poplar plywood (for the bed box) — about one and a half sheets, so buy 2 of "
        "them\n\n"
        "Part | Length | Width\n--- | --- | ---\nLid | 900 | 610\n\n"
        "## 4 mm MDF\n\n"
        "Part | Length | Width\n--- | --- | ---\nLiner | 880 | 300\n",
        "mm: Lid 900x610 *1 [15 mm poplar plywood (for the bed box)]; Liner 880x300 *1 [4 mm "
        "MDF]" } } },
  { "/import/layouts/table-of-formulas",
    { { "Part | Qty | Length | Width\n--- | --- | --- | ---\nEnd | 2 | H | D - t\n\n"
        "Part | Length | Width | Qty\n--- | --- | --- | ---\nEnd | 900 | 282 | 2\n",
        "mm: End 900x282 *2", "table that starts in row 1 is skipped" } } },
  { "/import/layouts/pieces-listed-twice",
    { { "Part,Length,Width,Qty\nEnd,900,300,2\n\n"
        "Part,Length,Width,Sheet #\nEnd,900,300,3\nEnd,300,900,3\n",
        "mm: End 900x300 *2; End 900x300 *1; End 300x900 *1",
        "row 4 repeats pieces from above" } } },
  { "/import/layouts/sheet-among-profiles",
    { { "Part,Profile,Length\nPost,SHS 30x30x2,900\nDeck,OSB 18,1200\n",
        "mm: Post 900x0 *1 [SHS 30x30x2]; Deck 1200x0 *1 [OSB 18]", "“OSB 18” has no width" } } },
  { "/import/layouts/profile-as-size",
    { { "Part,Material,Size,Length/Thickness\nMast,Steel tube,50 x 30 x 2 mm,L = 900 mm\n",
        "mm: Mast 50x30x2 *1 [Steel tube]", "is not used, but may hold a size" } } },
  { "/import/layouts/profile-and-length-in-one-cell",
    { { "Part,Spec,Qty\nPost,\"4x4 cedar, 7 ft\",4\nPlank,\"5/4x6 cedar, 6 ft\",9\n",
        "in: Post 84x0 *4 [4x4 cedar]; Plank 72x0 *9 [5/4x6 cedar]", "B (Spec): Whole Size" } } },
  { "/import/layouts/two-titles-for-the-profile",
    { { "Extrusion use,Profile,Length\nGantry,20x40,700\nFoot,20x40,300\n",
        "mm: Gantry 700x0 *1 [20x40]; Foot 300x0 *1 [20x40]" } } },
  { "/import/layouts/gauge",
    { { "Part,Material,Gauge,Length,Width\nTray,Steel,16,400,300\nLid,Steel,20,410,310\n",
        "mm: Tray 400x300 *1 [Steel]; Lid 410x310 *1 [Steel]", "C (Gauge) is not used" } } },
  { "/import/layouts/thickness-in-names",
    { { "Part,Length,Width\nEnd,900,300\nBack (4 mm),900,600\n",
        "mm: End 900x300 *1; Back (4 mm) 900x600 *1", "row 3 seems to hold a material" } } },
  { "/import/layouts/finished-and-cut",
    { { "Part,Finished,Cut\nEnd,900 x 300,896 x 298\n", "mm: End 896x298 *1",
        "C (Cut): Whole Size" } } },
  { "/import/layouts/named-sides",
    { { "Part,Size\nEnd,11 in W x 35 in L\nTop,20 by 11 in\n",
        "in: End 35x11 *1; Top 20x11 *1" } } },
  { "/import/layouts/words-after-size",
    { { "Part,Size\nEnd,900 x 300 before trimming\nTop,500 x 300 (has a 35 mm cable hole)\n",
        "mm: End 900x300 *1; Top 500x300 *1", "the words after a size are left out" } } },
  { "/import/layouts/markdown-formula",
    { { "| Part | Size |\n|---|---|\n| End | $90 \\times 30\\text{cm}$ |\n",
        "cm: End 90x30 *1" } } },
  { "/import/layouts/romanian",
    { { "Lungime;Lățime;Grosime;Cantitate\n900;300;18;4\n", "mm: 900x300x18 *4" } } },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (layouts); i++)
    g_test_add_data_func (layouts[i].path, layouts[i].cases, check_list_cases);
  return g_test_run ();
}
