/* What columns and rows mean, in hand-made lists and in the exports of other programs. */

#include "io/support/imported.h"

typedef struct
{
  const char *text, *expected;
  InlayImportOptions options;
} Case;

static const Case headings[] = {
  { "QTY,width,PART_NAME,Length\n2,300,Side,1800\n", "mm: Side 1800x300 *2" },
  { "Name,Finished length,Finished width,Cut length,Cut width\nA,720,560,730,570\n",
    "mm: A 730x570 *1" },
  { "Teil;Fertiglänge;Fertigbreite;Rohlänge;Rohbreite;Stückzahl\nA;720;560;730;570;2\n",
    "mm: A 730x570 *2" },
  { ",Finished size,,Cutting size,\nName,Length,Width,Length,Width\nA,720,560,730,570\n",
    "mm: A 730x570 *1" },
  { "Name,Total length,Length,Width,Total area\nA,1440,720,560,0.8\n", "mm: A 720x560 *1" },
  { "Name,Total length,Width\nA,1440,560\n", "error: No column holds the length" },
  { "Name,Length,Qty\nA,1440,5\n", "mm: A 1440x0 *5" },
  { "Name,Bandwidth,Wavelength,Length,Width\nA,1.5,2.5,720,560\n", "mm: A 720x560 *1" },
  { "Height,Width\n420,1150\n", "mm: 1150x420 *1" },
  { "Length,Width,Height\n720,560,18\n", "mm: 720x560x18 *1" },
  { "Width,Length,Height\n18,560,720\n", "mm: 720x560x18 *1" },
  { "Width,Height,Thickness\n720,560,4\n", "mm: 720x560x4 *1" },
  { "Breite;Höhe;Tiefe\n720;560;19\n", "mm: 720x560x19 *1" },
  { "C;L;Q\n720;560;3\n", "mm: 720x560 *3" },
  { "Nombre;Largo;Ancho;Piezas\nLado;720;560;3\n", "mm: Lado 720x560 *3" },
  { "Pièce;Longueur;Largeur;Nombre\nCôté;720;560;3\n", "mm: Côté 720x560 *3" },
  { "No.,Part,L,W\n1,A,720,560\n2,B,700,500\n", "mm: A 720x560 *1; B 700x500 *1" },
  { "Label,Number,L,W\nA,4,720,560\nB,2,700,500\n", "mm: A 720x560 *4; B 700x500 *2" },
  { "Part #,Description,Copies,Thick,Width,Length\n1,Top,2,3/4,12,30\n", "in: Top 30x12x0.75 *2" },
  { "Name,L,W,Material type\nA,720,560,Oak\n", "mm: A 720x560 *1 [Oak]" },
  { "Länge mit Kante;Breite mit Kante;Länge ohne Kante;Breite ohne Kante\n720;560;716;556\n",
    "mm: 716x556 *1" },
  { "Q.tà;Lunghezza;Larghezza;S\n2;720;560;18\n", "mm: 720x560x18 *2" },
  { "Name,Dimension 1,Dimension 2,Weight\nA,720,560,heavy\n", "mm: A 720x560 *1" },
  { "Name,X,Y,Qty\nA,720,560,3\n", "mm: A 720x560 *3" },
  { "Osa;Pituus;Leveys;Kpl\nSivu;720;560;3\n", "mm: Sivu 720x560 *3" },
  { "2,Side,1800,300,18,Oak\n5,Shelf,764,280,18,Oak\n",
    "mm: Side 1800x300x18 *2 [Oak]; Shelf 764x280x18 *5 [Oak]" },
  { "Door,716x396,2\n", "mm: Door 716x396 *2" },
  { "Part;Maße\nDoor;71,6 x 39,6 x 1,9 cm\n", "cm: Door 71.6x39.6x1.9 *1" },
  { "Part,T x W x L\nLeg,3/4 x 3 x 30\n", "in: Leg 30x3x0.75 *1" },
  { "Part,Size,Length,Width\nDoor,Large,716,396\n", "mm: Door 716x396 *1" },
  { 0 },
};

static const Case units[] = {
  { "Length in cm,Width\n72,56\n", "cm: 72x56 *1" },
  { "Length [cm],Width [mm]\n72,560\n", "cm: 72x56 *1" },
  { "Length (ft),Width (in)\n8,48\n", "in: 96x48 *1" },
  { "All sizes in inches\nLength,Width\n30,12\n", "in: 30x12 *1" },
  { "Birch 18 cm\nLength,Width\n300,120\n", "mm: 300x120 *1 [Birch 18 cm]" },
  { "Name,Length,Width\n,cm,cm\nA,72,56\n", "cm: A 72x56 *1" },
  { "Length,Width,Unit\n72,56,cm\n720,560,mm\n", "cm: 72x56 *1; 72x56 *1" },
  { "Length,Width\n1.8 m,300\n764,280\n", "mm: 1800x300 *1; 764x280 *1" },
  { "Länge (cm);Breite (cm);Dicke\n72;56;19\n", "cm: 72x56x1.9 *1" },
  { "Length,Width,Thickness (mm)\n720,560,18\n", "mm: 720x560x18 *1" },
  { "Length (cm),Width (cm)\n254,127\n", "in: 100x50 *1", { .unit = "in" } },
  { "Length,Width\n30,127 mm\n", "in: 30x5 *1", { .unit = "in" } },
  { "Length,Width\n30,12\n", "in: 30x12 *1", { .default_unit = INLAY_UNIT_IN } },
  { 0 },
};

static const Case rows[] = {
  { "Job,Hall\nDate,2025-03-04\n\nName,L,W,Qty\nA,720,560,2\n,,,\nDoors\nName,L,W,Qty\nB,700,500,"
    "1\nTotal,,,3\n",
    "mm: A 720x560 *2; B 700x500 *1" },
  { "Name,L,W,Qty\nA,720,560,2\nB,700,500,1\nSum,1420,1060,3\n", "mm: A 720x560 *2; B 700x500 *1" },
  { "Name,L,W,Qty\nA,720,560,2\nB,700,500,1\n,1420,1060,3\n", "mm: A 720x560 *2; B 700x500 *1" },
  { "Name,L,W,Qty\nA,720,560,2\nTotal door,700,500,1\n",
    "mm: A 720x560 *2; Total door 700x500 *1" },
  { "L,W,Qty\n720,560,2\n18 mm birch\n700,500,1\nTotal: 3 pieces\n",
    "mm: 720x560 *2; 700x500 *1 [18 mm birch]" },
  { "Name,L,W\nA,720,560\nB,720,560\n", "mm: A 720x560 *1; B 720x560 *1" },
  { "Name,L,W,Qty\nA,720,560,2 pcs\nB,700,500,0\nC,700,500,\nD,700,500,3.0\n",
    "mm: A 720x560 *2; C 700x500 *1; D 700x500 *3" },
  { "Name,L,W\n\"A, \"\"tall\"\"\nside\",720,560\n", "mm: A, \"tall\"\nside 720x560 *1" },
  { "sep=;\nName;L;W\nA,B,C,D;720;560\n", "mm: A,B,C,D 720x560 *1" },
  { "| Name | L | W |\n|---|---|---|\n| A | 720 | 560 |\n", "mm: A 720x560 *1" },
  { "Name,L,W,Qty\nA,720,560,2.5\n", "error: Row 2, column D (Qty): “2.5” is not a whole number" },
  { "Name,L,W,Qty\nA,720,560,two\n", "error: “two” is not a number" },
  { "Name,L,W\nA,720,\n", "error: Row 2, column C (W): The width is missing" },
  { "Name,L,W\nA,720,560\nB,700,500\nC;700;500\n", "error: Row 4: Its values are not parted" },
  { "Name,L,W\nA,720,560\nName,W,L\nB,500,700\n", "mm: A 720x560 *1; B 700x500 *1" },
  { "Name,L,W\n\"A,720,560\nB,700,500\n", "error: Row 2 opens a quotation mark" },
  { "Name,L,W\n", "error: The list has no pieces" },
  { "\n", "error: The table is empty" },
  { 0 },
};

static const Case grain[] = {
  { "L,W,Can rotate\n9,5,yes\n9,5,no\n9,5,\n", "mm: 9x5 *1; 9x5 *1 fixed; 9x5 *1" },
  { "L,W,Grain\n9,5,yes\n9,5,no\n9,5,\n9,5,length\n9,5,width\n",
    "mm: 9x5 *1 fixed; 9x5 *1; 9x5 *1; 9x5 *1 fixed; 5x9 *1 fixed" },
  { "L;W;Maserung\n9;5;ja\n9;5;längs\n9;5;keine\n", "mm: 9x5 *1 fixed; 9x5 *1 fixed; 9x5 *1" },
  { "L,W,Oriented,Enabled\n9,5,1.0,0.0\n9,5,0.0,1.0\n", "mm: 9x5 *1 fixed off; 9x5 *1" },
  { "L,W,No rotation\n9,5,x\n9,5,\n", "mm: 9x5 *1 fixed; 9x5 *1" },
  { "L,W,Ignore grain\n9,5,TRUE\n9,5,FALSE\n", "mm: 9x5 *1; 9x5 *1 fixed" },
  { "L,W,Rotate\n9,5,maybe\n", "error: “maybe” is neither" },
  { 0 },
};

static const Case banding[] = {
  { "L,W,Edge Length 1,Edge Width 2\n9,5,Oak (2 mm x 22 mm),\"PVC 0,4mm\"\n",
    "mm: 9x5 *1 R=PVC 0,4mm/0.4 B=Oak/2" },
  { "L,W,L1,L2,W1,W2\n9,5,0,x,,ABS 22 mm\n", "mm: 9x5 *1 R=ABS 22 mm/0 T=Edge banding/0" },
  { "L,W,Banding\n9,5,1W-0L\n9,5,L2\n9,5,None\n",
    "mm: 9x5 *1 L=Edge banding/0; 9x5 *1 T=Edge banding/0; 9x5 *1" },
  { "L,W,Grain,Kante vorne\n9,5,across,Oak\n", "mm: 5x9 *1 fixed L=Oak/0" },
  { 0 },
};

static const Case programs[] = {
  { "No.;Designation;Quantity;Length - raw;Width - raw;Length;Width;Material type;Material "
    "name;Instance names\n"
    "A;Lid;1;~ 1 010 mm;410 mm;1 000 mm;400 mm;Sheet Goods;Ash;x\nB;Foot;4;90 mm;50 mm;80 mm;40 "
    "mm;Undefined;;\n"
    "A;Lid - Length 1;1;1 040 mm;22 mm;1 000 mm;22 mm;Edge Banding;Tape;\nA;Knob;1;9 mm;9 mm;9 "
    "mm;9 mm;Hardware;Brass;\n",
    "mm: Lid 1010x410 *1 [Ash]; Foot 90x50 *4" },
  { "Length,Width,Qty,Material,Label,Enabled,Grain direction,Top band,Left "
    "band\n500,400,2,MDF,Lid,false,h,Oak,\n",
    "mm: Lid 500x400 *2 [MDF] fixed off T=Oak/0" },
  { "Sep=,\nType,Name,Length,Width,Quantity,Can Rotate (0 = No / 1 = Yes / 2 = Same As "
    "Material),Material,"
    "Include Edging Thickness,Group,Material Tag,Grooving Length 1,Long Expansion,Include in "
    "Optimization\n"
    "Input Panel,Lid,500 mm,400 mm,2,2,Ash,True,Box,T,,0 mm,True\nInput "
    "Hardware,Knob,,,1,,Brass,,,,,,\n",
    "mm: Lid 500x400 *2 [Ash] follows" },
  { "@,Name\nN,Box\nM,Ash\nK,3\nLT,5\nS,2500,1250,4\n@,Length,Width,Quantity\nP,500,400,2,Lid,n\nP,"
    "300,200,1,,\n",
    "mm: Lid 500x400 *2 [Ash] fixed; 300x200 *1 [Ash]; 2500x1250 stock *4 [Ash] trim 5" },
  { "N\tToy box\nK\t3\nS\t2440\t1220\t\nP\t800\t400\t2\tLid\tn\n",
    "mm: Lid 800x400 *2 fixed; 2440x1220 stock" },
  { "P,500,400,2\nQ,300,200,1\n", "mm: P 500x400 *2; Q 300x200 *1" },
  { "Part name,Quantity,Volume cm^3,Width mm,Length mm,Height mm,Area cm^2,Mass "
    "kg,Material\nLid,2,3600,400,500,18,4324,2.16,Ash\n",
    "mm: Lid 500x400x18 *2 [Ash]" },
  { "ID,WIDTH,HEIGHT,PROFIT,COPIES,ORIENTED,STACK_ID\n7,500,400,2e+05,3,1,0\n",
    "mm: 7 500x400 *3 fixed" },
  { 0 },
};

#define STOCK                                                                                      \
  {                                                                                                \
    .list = INLAY_LIST_STOCK                                                                       \
  }

static const Case stock[] = {
  { "Platte;Länge;Breite;Dicke;Anzahl;Preis;Rand\nBirke;2500;1250;18;;62,50 "
    "€;10\nRest;900;400;18;1;;\n",
    "mm: Birke 2500x1250x18 stock $62.5 trim 10; Rest 900x400x18 stock *1", STOCK },
  { "ID,WIDTH,HEIGHT,COST,COPIES\n0,3210,2250,7,-1\n", "mm: 0 3210x2250 stock $7", STOCK },
  { "Length,Width,Qty,Enabled\n2440,1220,unlimited,true\n900,400,1,false\n", "mm: 2440x1220 stock",
    STOCK },
  { "Name,Length,Width\nLinen,,1400\n", "mm: Linen 0x1400 stock", STOCK },
  { "Name,Length,Width\nPly,,1220\nMDF,2440,1220\n", "error: The length is missing", STOCK },
  { 0 },
};

static const Case corrections[] = {
  { "A,B,C,D\n2,720,560,x\n", "mm: x 560x720 *2", { .columns = "quantity,width,length,name" } },
  { "Name,Length,Width,Qty\nA,720,560,2\n", "mm: A 720x560 *1", { .columns = ",,,-" } },
  { "Length,Width\nWidth,Length\n500,700\n", "mm: 700x500 *1", { .header = "2" } },
  { "Width,Length\n500,700\n", "mm: 500x700 *1", { .header = "none" } },
  { "70,5;50,5\n", "mm: 70.5x50.5 *1", { .separator = "semicolon" } },
  { "\xE1,70,50\n", "mm: α 70x50 *1", { .encoding = "WINDOWS-1253" } },
  { "1,2\n", "error: “size!” is not a kind of column", { .columns = "size!" } },
  { "1,2\n", "error: Two columns", { .columns = "width,width" } },
  { "1,2\n", "error: “yd” is not a unit", { .unit = "yd" } },
  { "1,2\n", "error: not “9”", { .header = "9" } },
  { 0 },
};

static void
check_cases (gconstpointer cases)
{
  for (const Case *c = cases; c->text != NULL; c++)
    assert_outcome (imported_from_text (c->text, &c->options), c->expected, c->text);
}

static void
test_everything_is_reported (void)
{
  static const char text[] = "Hall\nName;Width;Height;Type;Colour "
                             "code;Notes\nT\xFCr;720;560;;;oil\nKnob;9;9;Hardware\nTotal\n";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (GPtrArray) notices = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (InlayJob) job = inlay_import_parse (bytes, &(InlayImportOptions){ 0 }, notices, NULL);
  g_autofree char *report = g_strjoinv ("\n", (char **) notices->pdata);

  g_assert_nonnull (job);
  g_assert_cmpstr (report, ==,
                   "The text is taken to be in the encoding WINDOWS-1252\n"
                   "Column B (Width) is read as “Length”\n"
                   "Column C (Height) is read as “Width”\n"
                   "No column holds a quantity, so each row is one piece\n"
                   "This column is not used: F (Notes)\n"
                   "Sizes that name no unit are taken to be in mm\n"
                   "Row 1 (“Hall”) is skipped: it is above the header\n"
                   "Row 4 (“Knob”) is skipped: it is hardware\n"
                   "Row 5 (“Total”) is skipped: it has no size");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/meaning/headings", headings, check_cases);
  g_test_add_data_func ("/import/meaning/units", units, check_cases);
  g_test_add_data_func ("/import/meaning/rows", rows, check_cases);
  g_test_add_data_func ("/import/meaning/grain", grain, check_cases);
  g_test_add_data_func ("/import/meaning/banding", banding, check_cases);
  g_test_add_data_func ("/import/meaning/programs", programs, check_cases);
  g_test_add_data_func ("/import/meaning/stock", stock, check_cases);
  g_test_add_data_func ("/import/meaning/corrections", corrections, check_cases);
  g_test_add_func ("/import/meaning/reported", test_everything_is_reported);
  return g_test_run ();
}
