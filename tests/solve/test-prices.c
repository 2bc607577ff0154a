/* Which stock both searches choose, and what they claim of it. Every case is worked out by hand. */

#include <math.h>

#include "model/cost/summary.h"
#include "solve/run.h"

#define MM INLAY_MILLIMETRE
#define MAX_ROWS 3
#define NO_PRICE NAN

typedef struct
{
  guint length, width; /* in millimetres; a length of 0 ends the list */
  double cost;
  guint n_offcuts; /* 0 for whole sheets without limit */
  guint n_used;    /* in the right plan */
  const char *material;
} Row;

typedef struct
{
  const char *name;
  guint n_pieces; /* each is 500 × 500 mm, and names no material */
  Row stock[MAX_ROWS];
} Case;

static const Case cases[] = {
  { "estimated-sheet", 1, { { 2000, 1000, 50, 0, 0 }, { 1000, 500, NO_PRICE, 0, 1 } } },
  { "estimated-sheet-is-dearer", 1, { { 1000, 500, 50, 0, 1 }, { 2000, 1000, NO_PRICE, 0, 0 } } },
  { "estimate-from-own-material",
    1,
    { { 2000, 1000, 20, 0, 0 },
      { 1000, 1000, NO_PRICE, 0, 1 },
      { 2000, 1000, 900, 0, 0, "Oak" } } },
  { "offcuts-without-price-are-free",
    3,
    { { 1500, 500, 0.5, 0, 0 }, { 900, 900, NO_PRICE, 3, 3 } } },
  { "price-of-another-material-frees-offcuts",
    1,
    { { 500, 500, NO_PRICE, 0, 0 },
      { 900, 900, NO_PRICE, 1, 1 },
      { 2000, 1000, 9, 0, 0, "Oak" } } },
  { "dear-offcut-is-spared", 1, { { 1000, 1000, 10, 0, 1 }, { 500, 500, 10.01, 1, 0 } } },
  { "smallest-free-offcut",
    1,
    { { 2000, 1000, 50, 0, 0 }, { 900, 900, 0, 1, 0 }, { 600, 510, 0, 1, 1 } } },
  { "smaller-sheet-at-one-price", 2, { { 2000, 1000, 30, 0, 0 }, { 1000, 600, 30, 0, 1 } } },
  { "a-cent-outweighs-area", 1, { { 5000, 2000, 999.99, 0, 1 }, { 500, 500, 1000, 0, 0 } } },
  { "free-sheets", 4, { { 3000, 1000, 0, 0, 0 }, { 1000, 1000, 0, 0, 1 } } },
  { "free-sheet-before-unpriced", 1, { { 500, 500, NO_PRICE, 0, 0 }, { 1000, 1000, 0, 0, 1 } } },
  { "offcuts-first-without-prices",
    3,
    { { 1500, 500, NO_PRICE, 0, 0 }, { 900, 900, NO_PRICE, 3, 3 } } },
  { "offcut-spared-without-prices",
    4,
    { { 1000, 1000, NO_PRICE, 0, 1 }, { 900, 900, NO_PRICE, 1, 0 } } },
};

static InlayJob *
job_of_case (const Case *test, InlayUnit unit, gboolean guillotine)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  job->unit = unit;
  job->cutting.guillotine = guillotine;
  inlay_job_add_piece (job, 500 * MM, 500 * MM, test->n_pieces);
  for (guint i = 0; i < MAX_ROWS && test->stock[i].length > 0; i++)
    {
      const Row *row = &test->stock[i];
      InlayStock *stock = inlay_job_add_stock (job, row->length * MM, row->width * MM);

      stock->cost = row->cost;
      stock->offcut = row->n_offcuts > 0;
      stock->quantity = stock->offcut ? row->n_offcuts : INLAY_UNLIMITED;
      if (row->material != NULL)
        inlay_set_text (&stock->material, row->material);
    }
  return job;
}

static void
assert_choice (const Case *test, InlayUnit unit, gboolean guillotine)
{
  g_autoptr (InlayJob) job = job_of_case (test, unit, guillotine);
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  guint n_used[MAX_ROWS] = { 0 };
  InlayProgress progress;

  options.threads = 1;
  options.generations = 10;
  plan = inlay_solve (job, &options, &progress, &error);
  g_assert_no_error (error);
  for (guint i = 0; i < plan->sheets->len; i++)
    n_used[inlay_plan_sheet (plan, i)->stock] += inlay_plan_sheet (plan, i)->count;
  for (guint row = 0; row < MAX_ROWS; row++)
    g_assert_cmpuint (n_used[row], ==, test->stock[row].n_used);
  g_assert_cmpfloat (progress.best, ==, inlay_plan_summarise (job, plan).objective);
}

static void
test_choice (gconstpointer test)
{
  static const InlayUnit units[] = { INLAY_UNIT_MM, INLAY_UNIT_M, INLAY_UNIT_IN };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    {
      assert_choice (test, units[i], TRUE);
      assert_choice (test, units[i], FALSE);
    }
}

/* Every plan costs 0, so the first one already meets the bound on the cost. */
static void
test_no_proof_while_tied (void)
{
  static const Case tied = { "", 1, { { 2000, 2000, 0, 0, 0 }, { 500, 500, 0, 0, 1 } } };

  for (gboolean guillotine = FALSE; guillotine <= TRUE; guillotine++)
    {
      g_autoptr (InlayJob) job = job_of_case (&tied, INLAY_UNIT_MM, guillotine);
      InlayRunOptions options = inlay_run_options_default ();
      g_autoptr (InlayRun) run = inlay_run_new (job, &options, NULL);
      g_autoptr (InlayPlan) first = inlay_run_get_plan (run);
      g_autoptr (InlayPlan) last = NULL;

      g_assert_cmpuint (inlay_plan_sheet (first, 0)->stock, ==, 0);
      g_assert_false (inlay_run_get_progress (run).proven);
      while (inlay_run_step (run))
        ;
      last = inlay_run_get_plan (run);
      g_assert_cmpuint (inlay_plan_sheet (last, 0)->stock, ==, 1);
      g_assert_true (inlay_run_get_progress (run).proven);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/prices/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_choice);
    }
  g_test_add_func ("/prices/no-proof-while-tied", test_no_proof_while_tied);
  return g_test_run ();
}
