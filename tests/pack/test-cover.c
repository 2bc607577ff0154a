#include "engine/random.h"
#include "pack/common/cover.h"

#define N_ROWS 12
#define N_COLUMNS 60
#define CLOSE 1e-3

static void
solve (InlayCoveringLp *cover)
{
  guint64 work = 0;

  while (inlay_covering_lp_improve (cover, &work))
    ;
}

/* Three pieces of which any two share a sheet need half of each pair. */
static void
test_odd_cycle (void)
{
  g_autoptr (InlayCoveringLp) cover = inlay_covering_lp_new (3, (double[]){ 1, 1, 1 }, FALSE);

  for (guint row = 0; row < 3; row++)
    {
      inlay_covering_lp_set_range (cover, row, 0, 10);
      inlay_covering_lp_add (cover, 1, (InlayCoveringLpEntry[]){ { row, 1 }, { (row + 1) % 3, 1 } },
                             2);
    }
  solve (cover);
  g_assert_cmpfloat_with_epsilon (inlay_covering_lp_cost (cover), 1.5, CLOSE);
  g_assert_cmpfloat_with_epsilon (inlay_covering_lp_price (cover, 0), 0.5, CLOSE);

  inlay_covering_lp_set_range (cover, 0, 0, 0.25);
  solve (cover);
  g_assert_cmpfloat_with_epsilon (inlay_covering_lp_cost (cover), 1.25, CLOSE);
}

/* Amounts that meet the demand, at the cost of prices that no column beats, are the optimum. */
static void
test_duality (void)
{
  for (guint seed = 0; seed < 50; seed++)
    {
      InlayRandom random = inlay_random_new (seed, 0);
      InlayCoveringLpEntry entries[N_COLUMNS][2];
      double demands[N_ROWS], met[N_ROWS] = { 0 }, value = 0;

      for (guint row = 0; row < N_ROWS; row++)
        demands[row] = 1 + inlay_random_below (&random, 9);

      g_autoptr (InlayCoveringLp) cover = inlay_covering_lp_new (N_ROWS, demands, seed % 2);

      for (guint i = 0; i < N_COLUMNS; i++)
        {
          entries[i][0] = (InlayCoveringLpEntry){ i % N_ROWS, 1 + inlay_random_below (&random, 3) };
          entries[i][1] = (InlayCoveringLpEntry){ (i + 1 + i / N_ROWS) % N_ROWS, 1 };
          inlay_covering_lp_set_range (cover, i % N_ROWS, 0, 100);
          inlay_covering_lp_add (cover, 1 + inlay_random_unit (&random), entries[i], 2);
        }
      solve (cover);
      for (guint place = 0; place < N_ROWS; place++)
        {
          double amount;
          guint column = inlay_covering_lp_used (cover, place, &amount);

          for (guint k = 0; k < 2 && column != INLAY_NO_COLUMN; k++)
            met[entries[column][k].row] += amount * entries[column][k].count;
        }
      for (guint row = 0; row < N_ROWS; row++)
        {
          g_assert_cmpfloat (met[row], >, demands[row] - CLOSE);
          value += demands[row] * inlay_covering_lp_price (cover, row);
        }
      for (guint i = 0; i < N_COLUMNS; i++)
        g_assert_cmpfloat (inlay_covering_lp_excess (cover, i), >, -CLOSE);
      g_assert_cmpfloat_with_epsilon (inlay_covering_lp_cost (cover), value, CLOSE);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cover/odd-cycle", test_odd_cycle);
  g_test_add_func ("/cover/duality", test_duality);
  return g_test_run ();
}
