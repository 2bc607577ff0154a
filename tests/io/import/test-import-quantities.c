/* Quantities that stand elsewhere than in one plain column. */

#include "io/support/list-case.h"

static const ListCase in_sizes[] = {
  { "Part,Size\nEnd,2x 900x300\nRail,3 @ 500 x 80\nTop,500 x 300\n",
    "mm: End 900x300 *2; Rail 500x80 *3; Top 500x300 *1" },
  { "Part,Size\nEnd,18x 900x 300\n", "mm: End 900x300x18 *1" },
  { "Part,Size\nEnd,2 x 900 x 300\n", "mm: End 900x300x2 *1", "If it is the quantity" },
  { "Part,T x W x L\nBack,6 x 300 x 900\n", "mm: Back 900x300x6 *1" },
  { "Part,Size,Qty\nBack,6x 900x300,2\n", "mm: Back 900x300x6 *2" },
  { NULL },
};

static const ListCase in_several_columns[] = {
  { "Part,Length,Width,Qty L,Qty R\nEnd,900,300,2,2\nCheek,400,90,,3\n",
    "mm: End 900x300 *4; Cheek 400x90 *3" },
  { "Part,Length,Width,LH,RH\nEnd,900,300,1,2\n", "mm: End 900x300 *3", "are added up" },
  { "Part,Length,Width,Oak ply,MDF\nEnd,900,300,2,0\nBack,900,500,-,1\n",
    "mm: End 900x300 *2 [Oak ply]; Back 900x500 *1 [MDF]" },
  { "Part,Length,Width,Oak ply,MDF\nEnd,900,300,2,1\n", "error: under several materials" },
  { "Part,Length,Width,Oak ply,MDF\nEnd,900,300,2,\nTop,500,300,,1\nBack,900,500,,\n",
    "error: Row 4: The quantity is missing" },
  { NULL },
};

static const ListCase in_words[] = {
  { "Part,Length,Width,Qty\nDoor,700,300,2 pairs\n", "mm: Door 700x300 *4" },
  { "Part,Length,Width,Qty\nTop and base,700,300,1 each\n", "mm: Top and base 700x300 *1",
    "write their total" },
  { "Part,Length,Width\nEnds (2),700,300\n", "mm: Ends (2) 700x300 *1",
    "seems to hold a quantity" },
  { NULL },
};

static const ListCase in_titles[] = {
  { "Tray (x4) - 9 mm plywood\nPart,Length,Width\nEnd,300,90\n", "mm: End 300x90 *1 [9 mm plywood]",
    "title in row 1 seems to hold a quantity" },
  { "Trays (4)\nPart,Length,Width\nEnd,300,90\n", "mm: End 300x90 *1",
    "title in row 1 seems to hold a quantity" },
  { "9 mm plywood (2 sheets)\nPart,Length,Width\nEnd,300,90\n",
    "mm: End 300x90 *1 [9 mm plywood]" },
  { NULL },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/quantities/in-sizes", in_sizes, check_list_cases);
  g_test_add_data_func ("/import/quantities/in-several-columns", in_several_columns,
                        check_list_cases);
  g_test_add_data_func ("/import/quantities/in-words", in_words, check_list_cases);
  g_test_add_data_func ("/import/quantities/in-titles", in_titles, check_list_cases);
  return g_test_run ();
}
