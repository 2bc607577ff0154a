/* Lists of lumber, tube and extrusion, alone and beside panels. */

#include "io/support/list-case.h"
#include "model/edit/stock-supply.h"

#define STOCK                                                                                      \
  {                                                                                                \
    .list = INLAY_LIST_STOCK                                                                       \
  }

static const ListCase without_width[] = {
  { "Label,Length,Quantity\nRail,1800,2\nPost,900,4\n", "mm: Rail 1800x0 *2; Post 900x0 *4" },
  { "barlen,times\n1480,3\n925,6\n", "mm: 1480x0 *3; 925x0 *6", "guessed" },
  { "Part,Length (ft),Qty,Lumber\nJoist,12,9,2x8\nPost,7.5,4,4x4\n",
    "in: Joist 144x0 *9 [2x8]; Post 90x0 *4 [4x4]" },
  { "Part,Wood,Length,Qty\nStile,4/4 oak,30 1/2,2\nLeg,8/4 oak,29,4\n",
    "in: Stile 30.5x0 *2 [4/4 oak]; Leg 29x0 *4 [8/4 oak]" },
  { "Mark,Length,Qty,Angle\nA,1200,2,45\nB,800,4,90\n", "mm: A 1200x0 *2; B 800x0 *4" },
  { "Length\n1200\n800\n", "mm: 1200x0 *1; 800x0 *1", "guessed" },
  { "Qty,Board,Length,Use\n4,2x4,34\",Legs\n2,1x6,6',Apron\n",
    "in: Legs 34x0 *4 [2x4]; Apron 72x0 *2 [1x6]" },
  { "Part,Length,Material\nSide,700,Plywood\n", "mm: Side 700x0 *1 [Plywood]",
    "“Plywood” has no width" },
  { "Label,Length,Quantity\nRail,18OO,2\nPost,900,4\n", "error: Row 2, column B" },
  { "Label,Length,Quantity\nRail,1800,2\nPost,900,4\nTotal,7200,6\n",
    "mm: Rail 1800x0 *2; Post 900x0 *4" },
  { NULL },
};

static const ListCase profile_columns[] = {
  { "Part,Size,Length,Qty\nLeg,2x2,29,4\nApron,1x4,46,2\n",
    "in: Leg 29x0 *4 [2x2]; Apron 46x0 *2 [1x4]" },
  { "Part,Size,Length,Qty\nStud,2x4,2350,12\nNoggin,2 x 4,560,9\n",
    "mm: Stud 2350x0 *12 [2x4]; Noggin 560x0 *9 [2x4]" },
  { "Mark,Section,Length (mm),Qty\nC1,SHS 40x40x3,2100,4\nB1,RHS 60x40x3,1450,2\n",
    "mm: C1 2100x0 *4 [SHS 40x40x3]; B1 1450x0 *2 [RHS 60x40x3]" },
  { "Name,Profile,Length,Count\nX,2020,370,4\nZ,2040,500,2\n",
    "mm: X 370x0 *4 [2020]; Z 500x0 *2 [2040]" },
  { "Bezeichnung;Holzart;Querschnitt;Länge;Stück\nPfosten;Fichte;90x90;2,10 m;4\n"
    "Riegel;Fichte;38 × 89;1,45 m;6\n",
    "m: Pfosten 2.1x0 *4 [Fichte 90x90]; Riegel 1.45x0 *6 [Fichte 38 × 89]" },
  { "Désignation;Section;Longueur (cm);Qté\nPied;70x70;85,5;4\nTraverse;27x40;120;3\n",
    "cm: Pied 85.5x0 *4 [70x70]; Traverse 120x0 *3 [27x40]" },
  { "Pieza;Perfil;Largo;Cantidad\nEje;Ø20;450;2\nMarco;Tubo 30x30x2;1200;4\n",
    "mm: Eje 450x0 *2 [Ø20]; Marco 1200x0 *4 [Tubo 30x30x2]" },
  { "Наименование;Сечение;Длина, мм;Кол-во\nСтойка;50х50;2000;4\nЛага;50х150;3000;7\n",
    "mm: Стойка 2000x0 *4 [50х50]; Лага 3000x0 *7 [50х150]" },
  { "Part,Material,Diameter,Length,Qty\nAxle,Steel,20,450,2\nPin,Steel,8,60,12\n",
    "mm: Axle 450x0 *2 [Steel Ø20]; Pin 60x0 *12 [Steel Ø8]" },
  { "Part,Type,Size,Length,Qty\nA,Tube,40x40,900,2\nB,Angle,40x40,700,2\n",
    "mm: A 900x0 *2 [Tube 40x40]; B 700x0 *2 [Angle 40x40]" },
  { "Part,Species,Lumber,Length,Qty\nA,Cedar,2x4,36,2\nB,Cedar,1x6,48,5\n",
    "in: A 36x0 *2 [Cedar 2x4]; B 48x0 *5 [Cedar 1x6]" },
  { "Leg,2x4,29,4\nRail,2x6,58,2\n", "in: Leg 29x0 *4 [2x4]; Rail 58x0 *2 [2x6]", "guessed" },
  { "Part,Kind of stuff,Length,Qty\nA,U,900,2\n",
    "mm: A 900x0 *2 [U]",
    NULL,
    { .columns = "name,profile,length,quantity" } },
  { "Part,Length,OD,Wall,Qty\nA,500,25,3,2\nB,600,25,2,2\n",
    "mm: A 500x0 *2 [Ø25]; B 600x0 *2 [Ø25]", "D (Wall) is not used" },
  { "Part,Size,Length,Width\nLeg,2x4,30\",3.5\"\n", "in: Leg 30x3.5 *1 [2x4]", "solid timber" },
  /* These only look like profiles. */
  { "Part,Section,Length,Width,Qty\nSide,Base,720,560,2\n", "mm: Side 720x560 *2" },
  { "Part,Profile,Length,Width,Qty\nDoor,Ogee,720,396,2\n", "mm: Door 720x396 *2" },
  { "Part,Size,Length,Width,Qty\nLid,300x200,300,200,2\n", "mm: Lid 300x200 *2" },
  { "Lid,300x200,2\nEnd,200x80,4\n", "mm: Lid 300x200 *2; End 200x80 *4", "guessed" },
  { NULL },
};

static const ListCase profiles_elsewhere[] = {
  { "Part,Size,Qty\nStud,2 x 4 x 8',10\nBlock,2x4x14 1/2\",6\nRail,2x6 @ 58\",2\n",
    "in: Stud 96x0 *10 [2 x 4]; Block 14.5x0 *6 [2 x 4]; Rail 58x0 *2 [2x6]" },
  { "Part,Size,Qty\nLeg,SHS 40x40x3 x 720,4\nAxle,Ø20 x 500,1\nTop,1200 x 600,1\n",
    "mm: Leg 720x0 *4 [SHS 40x40x3]; Axle 500x0 *1 [Ø20]; Top 1200x600 *1" },
  { "Part,Size,Qty\nLeg,SHS 40x40x3,4\n", "error: Row 2, column B" },
  { "Part,Length,Qty\n2x4 leg,29,4\n2x6 rail,58,2\n",
    "in: 2x4 leg 29x0 *4 [2x4]; 2x6 rail 58x0 *2 [2x6]", "taken from their name" },
  { "Part,Length,Qty\n2020 extrusion\nX,370,4\n2040 extrusion\nZ,500,2\n",
    "mm: X 370x0 *4 [2020 extrusion]; Z 500x0 *2 [2040 extrusion]" },
  { "Length,Qty\n38x89\n2350,12\n38x140\n1800,3\n", "mm: 2350x0 *12 [38x89]; 1800x0 *3 [38x140]" },
  { "Part,Length,Qty,Notes\nLeg,29,4,from 2x4\nRail,58,2,from 2x6\n",
    "mm: Leg 29x0 *4; Rail 58x0 *2", "may hold the material" },
  { NULL },
};

static const ListCase mixed[] = {
  { "Part,Stock,Qty,Length (in),Width (in)\nPost,2x4,4,71.5,\nRail,2x6,2,58,-\n"
    "Deck,3/4 plywood,1,58,30\n",
    "in: Post 71.5x0 *4 [2x4]; Rail 58x0 *2 [2x6]; Deck 58x30 *1 [3/4 plywood]" },
  { "Part,Material,Section,Length,Width,Qty\nLeg,Pine,45x45,700,,4\nTop,MDF,,1200,600,1\n",
    "mm: Leg 700x0 *4 [Pine 45x45]; Top 1200x600 *1 [MDF]" },
  { "Part,Material,Length,Qty\nLeg,2x4,29,4\nTop,Plywood,48 x 24,1\n",
    "in: Leg 29x0 *4 [2x4]; Top 48x24 *1 [Plywood]" },
  { "Part,Material,Length,Width\nLeg,Robinia,700,\nTop,MDF,1200,600\n",
    "mm: Leg 700x0 *1 [Robinia]; Top 1200x600 *1 [MDF]", "No row of “Robinia” has a width" },
  { "# Bench\n\n## Lumber\n\n| Part | Size | Length | Qty |\n|-|-|-|-|\n| Leg | 4x4 | 34\" | 4 "
    "|\n\n"
    "## 3/4 plywood\n\n| Part | Length | Width | Qty |\n|-|-|-|-|\n| Top | 60\" | 24\" | 1 |\n",
    "in: Leg 34x0 *4 [Lumber 4x4]; Top 60x24 *1 [3/4 plywood]" },
  { "Part,Length,Width,Qty\nTop,1200,600,1\n\nPart,Profile,Length,Qty\nLeg,40x40,700,4\n",
    "mm: Top 1200x600 *1; Leg 700x0 *4 [40x40]" },
  /* A forgotten width is still a fault. */
  { "Part,Material,Length,Width\nLeg,2x4,700,\nTop,Plywood,1200,\n",
    "error: Row 3, column D (Width): The width is missing" },
  { "Part,Material,Length,Width\nSide,Oak,700,\nTop,Oak,1200,600\n",
    "error: Row 2, column D (Width): The width is missing" },
  { NULL },
};

static const ListCase stock[] = {
  { "Profile,Length,Qty,Price\nSHS 40x40x3,6000,,48.5\nSHS 40x40x3,1450,1,0\n",
    "mm: 6000x0 bar [SHS 40x40x3] $48.5; 1450x0 bar *1 [SHS 40x40x3] $0", NULL, STOCK },
  { "Material,Length,Price\n2x4,8,3.98\n2x4,12,6.5\n",
    "in: 96x0 bar [2x4] $3.98; 144x0 bar [2x4] $6.5", NULL, STOCK },
  { "Size,Price\n2x4x8,3.98\n2x6x10,8\n", "in: 96x0 bar [2x4] $3.98; 120x0 bar [2x6] $8", NULL,
    STOCK },
  { "Material,Length,Width\n2x4,96,\n3/4 plywood,96,48\n",
    "in: 96x0 bar [2x4]; 96x48 stock [3/4 plywood]", NULL, STOCK },
  { "Type,Material,Length,Width,Thickness\nbar,Pine,2400,89,38\nsheet,Pine,2400,600,18\n",
    "mm: 2400x89x38 bar [Pine]; 2400x600x18 stock [Pine]", NULL, STOCK },
  { "Material,Length,Width,Thickness\nPine,2400,89,38\n", "mm: 2400x89x38 stock [Pine]", NULL,
    STOCK },
  { "Material,Length,Width,Thickness\nPine,2400,89,38\nMDF,2400,89,38\n",
    "mm: 2400x89x38 bar [Pine]; 2400x89x38 stock [MDF]",
    NULL,
    { .list = INLAY_LIST_STOCK, .timber = "bars" } },
  { NULL },
};

#define BED                                                                                        \
  "Part,Material,Length,Width,Thickness\nLeg,Oak,400,100,100\nRail,oak,2000,140,38\n"              \
  "Head,Oak,1400,600,18\nTrim,Oak,1400,60,18\nSlat,Plywood,1400,70,18\n"
#define BED_PIECES                                                                                 \
  "mm: Leg 400x100x100 *1 [Oak]; Rail 2000x140x38 *1 [Oak]; Head 1400x600x18 *1 [Oak]; "           \
  "Trim 1400x60x18 *1 [Oak]; Slat 1400x70x18 *1 [Plywood]"

static const ListCase timber[] = {
  { BED, BED_PIECES, "solid timber: Oak 100 × 100, Oak 38 × 140. They" },
  { BED, BED_PIECES, NULL, { .timber = "bars" } },
  { BED, BED_PIECES, NULL, { .timber = "sheets" } },
  { "Part,Length,Width,Thickness\nLeg,400,100,100\n", "mm: Leg 400x100x100 *1", "solid timber" },
  { NULL },
};

static const ListCase unknown_titles[] = {
  { "Part,Length,Width\nValchromat\nA,720,560\nRichlite\nB,600,400\n",
    "mm: A 720x560 *1; B 600x400 *1", "“Richlite” in row 4 names no known material" },
  { "Part,Length,Width\nValchromat\nA,720,560\nB,600,400\n", "mm: A 720x560 *1; B 600x400 *1" },
  { "Part,Length,Width,Material\nDoors\nA,720,560,MDF\nCarcass\nB,600,400,MDF\n",
    "mm: A 720x560 *1 [MDF]; B 600x400 *1 [MDF]" },
  { NULL },
};

/* Returns the number of rows of stock that the bed has once it is given two bars and a sheet. */
static guint
count_supplied_rows (const char *choice)
{
  static const InlayLength lengths[] = { 2 * INLAY_METRE, 3 * INLAY_METRE };
  const InlayImportOptions options = { .timber = choice };
  g_autoptr (GBytes) bytes = g_bytes_new_static (BED, strlen (BED));
  g_autoptr (InlaySource) source = inlay_source_new (bytes, &options, NULL);
  g_autoptr (InlayImportResult) reading = inlay_import_result_new (source, &options, NULL);
  g_autoptr (InlayJob) offered = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  InlayJob *job = reading->job;
  guint n_sections = inlay_job_supply_bars (job, reading->timber, lengths, G_N_ELEMENTS (lengths));

  inlay_job_add_stock (offered, 2 * INLAY_METRE, INLAY_METRE);
  inlay_job_add_offered_stock (job, offered, NULL, notices);
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayMaterialKey key = inlay_piece_material_key (job, inlay_job_piece (job, row));

      g_assert_cmpint (key.is_bar, ==, row < n_sections);
      g_assert_true (inlay_job_has_stock_of (job, key));
    }
  return job->stock->len;
}

static void
test_timber_gets_stock (void)
{
  g_assert_cmpuint (count_supplied_rows (NULL), ==, 2 * 2 + 2);
  g_assert_cmpuint (count_supplied_rows ("bars"), ==, 2 * 2 + 2);
  g_assert_cmpuint (count_supplied_rows ("sheets"), ==, 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  g_test_add_data_func ("/import/bars/without-width", without_width, check_list_cases);
  g_test_add_data_func ("/import/bars/profile-columns", profile_columns, check_list_cases);
  g_test_add_data_func ("/import/bars/profiles-elsewhere", profiles_elsewhere, check_list_cases);
  g_test_add_data_func ("/import/bars/mixed", mixed, check_list_cases);
  g_test_add_data_func ("/import/bars/stock", stock, check_list_cases);
  g_test_add_data_func ("/import/bars/timber", timber, check_list_cases);
  g_test_add_data_func ("/import/bars/unknown-titles", unknown_titles, check_list_cases);
  g_test_add_func ("/import/bars/timber-gets-stock", test_timber_gets_stock);
  return g_test_run ();
}
