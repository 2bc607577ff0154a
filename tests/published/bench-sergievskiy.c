/* The experiment of Sergievskiy and Syroezhkin: both variants on generated perfect packings. */

#include <time.h>

#include "solve/run.h"
#include "support/perfect-packing.h"

/* Half on a wide sheet and half on a long one of the same area, as the paper has both. */
#define N_JOBS 40

typedef struct
{
  double share_used, seconds_a_generation;
  guint n_optimal;
  guint64 evaluations;
} Result;

static Result
try_variant (const char *variant, guint n_pieces)
{
  const char *settings[] = { variant, NULL };
  InlayRunOptions options = inlay_run_options_default ();
  Result result = { 0 };
  guint64 generations = 0;
  clock_t began = clock ();

  options.method = "sergievskiy";
  options.settings = settings;
  options.threads = 1;
  for (guint32 seed = 1; seed <= N_JOBS; seed++)
    {
      PerfectPacking shape = { INLAY_GOAL_FILL, seed % 2 ? 120 : 240, seed % 2 ? 100 : 50,
                               .n_pieces = n_pieces, .rotate = TRUE };
      g_autoptr (InlayJob) job = perfect_packing_new (&shape, seed);
      g_autoptr (GError) error = NULL;
      InlayProgress progress;

      options.seed = seed;

      g_autoptr (InlayPlan) plan = inlay_solve (job, &options, &progress, &error);

      g_assert_no_error (error);
      g_assert_nonnull (plan);
      result.share_used += progress.best / (shape.length * shape.width) / N_JOBS;
      result.n_optimal += progress.proven;
      result.evaluations += progress.evaluations;
      generations += progress.generation + 1;
    }
  result.seconds_a_generation = (double) (clock () - began) / CLOCKS_PER_SEC / (double) generations;
  return result;
}

int
main (void)
{
  static const guint sizes[] = { 5, 7, 10, 15, 20, 40, 80 };
  static const char *const variants[] = { "variant=modified", "variant=simple" };

  g_print ("%6s  %-16s  %7s  %7s  %11s  %s\n", "pieces", "", "optimal", "used", "evaluations",
           "ms for 1000 generations");
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    for (guint k = 0; k < G_N_ELEMENTS (variants); k++)
      {
        Result result = try_variant (variants[k], sizes[i]);

        g_print ("%6u  %-16s  %4u/%u  %6.2f%%  %11u  %.0f\n", sizes[i], variants[k],
                 result.n_optimal, N_JOBS, 100 * result.share_used,
                 (guint) (result.evaluations / N_JOBS), 1e6 * result.seconds_a_generation);
      }
  return 0;
}
