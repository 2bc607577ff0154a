/* The number of sheets that a job is short of. */

#include "model/fixture.h"
#include "solve/run.h"
#include "solve/shortage.h"
#include "support/random-job.h"

#define N_RANDOM_JOBS 150
#define UNTIL_STALLED (-1)

/* Searches until every piece is placed, the search stalls or the generations are over. */
static InlayPlan *
solve (const InlayJob *job, gint64 generations)
{
  InlayRunOptions options = inlay_run_options_default ();

  options.generations = generations;
  options.threads = 1;

  g_autoptr (InlayRun) run = inlay_run_new (job, &options, NULL);
  InlayPlan *plan = inlay_run_get_plan (run);

  while (plan->unplaced->len > 0 && inlay_run_step (run))
    {
      inlay_plan_unref (plan);
      plan = inlay_run_get_plan (run);
    }
  return plan;
}

#define JOB(stock, pieces)                                                                         \
  "'kind': 'sheets', 'stock': [{'length': 1000, 'width': 500, " stock "}], "                       \
  "'pieces': [{'length': 500, 'width': 500, 'quantity': 7" pieces "}]"

static void
test_sentences (void)
{
  static const char *const cases[][2] = {
    { JOB ("'quantity': 1", ""), "3 more sheets would finish the job: 3 of 1000 × 500" },
    { JOB ("'quantity': 3, 'material': 'Elm', 'thickness': 9",
           ", 'material': 'Elm', 'thickness': 9"),
      "1 more sheet would finish the job: 1 of 1000 × 500 · Elm · 9 mm" },
    { JOB ("'quantity': 0}, {'length': 500, 'width': 500, 'quantity': 2, 'offcut': true", ""),
      "3 more sheets would finish the job: 3 of 1000 × 500" },
    { JOB ("'quantity': 2", "}, {'length': 1200, 'width': 9"),
      "2 more sheets would hold 3 of the pieces left out: 2 of 1000 × 500" },
    { JOB ("'quantity': 4", "}, {'length': 1200, 'width': 9"), NULL },
    { JOB ("'quantity': 4", ""), NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (InlayJob) job = fixture_job (cases[i][0], NULL);
      g_autoptr (InlayPlan) plan = solve (job, 0);
      g_autofree InlayShortage *shortage = inlay_shortage_find (job, plan, NULL);
      g_autofree char *text = shortage != NULL ? inlay_shortage_describe (shortage, job) : NULL;

      g_assert_cmpstr (text, ==, cases[i][1]);
    }
}

/* A user who adds the sheets and searches again must get a complete plan. */
static void
test_the_sheets_are_enough (void)
{
  guint n_checked = 0;

  for (guint32 seed = 1; seed <= N_RANDOM_JOBS; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new_full (seed, INLAY_GOAL_CHEAPEST_STOCK,
                                                      RANDOM_JOB_ALL & ~RANDOM_JOB_MISFITS, 12);

      for (guint row = 0; row < job->stock->len; row++)
        inlay_job_stock (job, row)->quantity = (seed + row) % 2;

      g_autoptr (InlayPlan) plan = solve (job, 0);
      g_autofree InlayShortage *shortage = inlay_shortage_find (job, plan, NULL);

      if (shortage == NULL || !shortage->finishes)
        continue;
      for (guint row = 0; row < job->stock->len; row++)
        inlay_job_stock (job, row)->quantity += shortage->sheets_of_rows[row];

      g_autoptr (InlayPlan) finished = solve (job, UNTIL_STALLED);

      g_test_message ("Seed %u", seed);
      g_assert_cmpuint (finished->unplaced->len, ==, 0);
      n_checked++;
    }
  g_assert_cmpuint (n_checked, >, N_RANDOM_JOBS / 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shortage/sentences", test_sentences);
  g_test_add_func ("/shortage/enough", test_the_sheets_are_enough);
  return g_test_run ();
}
