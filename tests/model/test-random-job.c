/* The property tests are only as good as the jobs that they get. */

#include "io/json/job-file.h"
#include "model/check/unplaced.h"
#include "support/random-job.h"

#define N_SEEDS 500

static void
test_seed_repeats (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (InlayJob) one = random_job_new (seed, seed % INLAY_N_GOALS);
      g_autoptr (InlayJob) other = random_job_new (seed, seed % INLAY_N_GOALS);
      g_autoptr (GBytes) one_text = inlay_job_serialise (one, NULL);
      g_autoptr (GBytes) other_text = inlay_job_serialise (other, NULL);

      g_assert_true (g_bytes_equal (one_text, other_text));
    }
}

static guint
count_misfits (RandomJobOptions options)
{
  guint n_misfits = 0;

  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new_full (seed, seed % INLAY_GOAL_SQUARES, options, 12);

      for (guint row = 0; row < job->pieces->len; row++)
        {
          g_autofree char *reason = inlay_piece_misfit (job, inlay_job_piece (job, row));

          n_misfits += reason != NULL;
        }
    }
  return n_misfits;
}

static void
test_misfits_only_on_request (void)
{
  g_assert_cmpuint (count_misfits (RANDOM_JOB_ALL & ~RANDOM_JOB_MISFITS), ==, 0);
  g_assert_cmpuint (count_misfits (RANDOM_JOB_ALL), >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/random-job/seed-repeats", test_seed_repeats);
  g_test_add_func ("/random-job/misfits-only-on-request", test_misfits_only_on_request);
  return g_test_run ();
}
