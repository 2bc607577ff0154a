/* Measures the default search on seeded jobs that were cut from their stock, so that the optimum is
 * known. An argument, "quality" or "speed", runs one part alone. */

#include <sys/resource.h>

#include "model/cost/summary.h"
#include "puzzles/dissection.h"
#include "solve/run.h"

#define N_SEEDS 3
#define SECONDS 1.0
#define N_REPEATS 3

typedef struct
{
  InlayProgress progress;
  double seconds, share_used;
} Outcome;

static Outcome
measure (const InlayJob *job, InlayRunOptions options, double seconds)
{
  gint64 began = g_get_monotonic_time ();
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  Outcome outcome;

  if (seconds > 0)
    options.stop.deadline = began + (gint64) (seconds * G_USEC_PER_SEC);
  plan = inlay_solve (job, &options, &outcome.progress, &error);
  g_assert_no_error (error);
  outcome.seconds = (double) (g_get_monotonic_time () - began) / G_USEC_PER_SEC;
  outcome.share_used = inlay_plan_summarise (job, plan).share_used;
  return outcome;
}

/* Returns the quickest of a few runs, since noise only ever adds time. */
static Outcome
measure_generations (const InlayJob *job, gint64 generations, guint threads, const char *setting)
{
  const char *settings[] = { setting, NULL };
  InlayRunOptions options = inlay_run_options_default ();
  Outcome best = { .seconds = G_MAXDOUBLE };

  options.generations = generations;
  options.threads = threads;
  options.settings = settings;
  for (guint i = 0; i < N_REPEATS; i++)
    {
      Outcome outcome = measure (job, options, 0);

      if (outcome.seconds < best.seconds)
        best = outcome;
    }
  return best;
}

static void
report_quality (void)
{
  static const struct
  {
    const char *name;
    InlayDissection shape;
    guint copies;
  } families[] = {
    { "10 sheets of 8 pieces, guillotine",
      { INLAY_GOAL_CHEAPEST_STOCK, 2440, 1220, 10, 8, TRUE, TRUE },
      1 },
    { "4 sheets 50 times over, guillotine",
      { INLAY_GOAL_CHEAPEST_STOCK, 2440, 1220, 4, 8, TRUE },
      50 },
    { "roll of 40 pieces, guillotine",
      { INLAY_GOAL_SHORTEST_LENGTH, 3000, 1500, 1, 40, TRUE, TRUE },
      1 },
    { "fill with 25 pieces, guillotine", { INLAY_GOAL_FILL, 2440, 1220, 1, 25, TRUE, TRUE }, 1 },
    { "10 sheets of 8 pieces, free",
      { INLAY_GOAL_CHEAPEST_STOCK, 2440, 1220, 10, 8, FALSE, TRUE },
      1 },
    { "roll of 200 pieces, free", { INLAY_GOAL_SHORTEST_LENGTH, 6000, 1500, 1, 200 }, 1 },
    { "fill with 25 pieces, free", { INLAY_GOAL_FILL, 2440, 1220, 1, 25, FALSE, TRUE }, 1 },
  };

  g_print ("%-36s  %10s  %9s  %7s\n", "Waste, where none is needed", "first plan", "after 1 s",
           "optimal");
  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      double first = 0, last = 0;
      guint n_optimal = 0;

      for (guint seed = 1; seed <= N_SEEDS; seed++)
        {
          g_autoptr (InlayJob) job = inlay_dissection_job_new (&families[i].shape, seed);
          Outcome outcome;

          for (guint row = 0; row < job->pieces->len; row++)
            inlay_job_piece (job, row)->quantity = families[i].copies;
          outcome = measure (job, inlay_run_options_default (), SECONDS);
          first += 100 * (1 - measure_generations (job, 0, 1, NULL).share_used) / N_SEEDS;
          last += 100 * (1 - outcome.share_used) / N_SEEDS;
          n_optimal += outcome.progress.proven;
        }
      g_print ("%-36s  %9.2f%%  %8.2f%%  %2u of %u\n", families[i].name, first, last, n_optimal,
               N_SEEDS);
    }
}

static InlayJob *
job_of_size (guint n_pieces, gboolean guillotine)
{
  return inlay_dissection_job_new (&(InlayDissection){ INLAY_GOAL_CHEAPEST_STOCK, 2440, 1220,
                                                       n_pieces / 10, 10, guillotine, TRUE },
                                   1);
}

static void
report_speed (gboolean guillotine)
{
  g_autoptr (InlayJob) job = job_of_size (200, guillotine);
  Outcome alone = measure_generations (job, 30, 1, NULL);

  g_print ("\n%s cuts\n", guillotine ? "Guillotine" : "Free");
  g_print ("  two threads are %.2f times as fast as one\n",
           alone.seconds / measure_generations (job, 30, 2, NULL).seconds);
  g_print ("  AVX2 is %.2f times as fast as the portable code\n",
           measure_generations (job, 30, 1, "vectorise=off").seconds / alone.seconds);
  g_print ("  %6s  %10s  %20s  %11s\n", "pieces", "first plan", "evaluations a second",
           "peak memory");
  for (guint n_pieces = 200; n_pieces <= 20000; n_pieces *= 10)
    {
      g_autoptr (InlayJob) sized = job_of_size (n_pieces, guillotine);
      Outcome first = measure_generations (sized, 0, 1, NULL);
      Outcome later = measure_generations (sized, 20, 1, NULL);
      struct rusage usage;

      getrusage (RUSAGE_SELF, &usage);
      g_print ("  %6u  %7.1f ms  %20.0f  %8ld MB\n", n_pieces, 1000 * first.seconds,
               (double) later.progress.evaluations / (later.seconds - first.seconds),
               usage.ru_maxrss / 1024);
    }
}

int
main (int argc, char **argv)
{
  if (g_strcmp0 (argv[1], "speed") != 0)
    report_quality ();
  if (g_strcmp0 (argv[1], "quality") != 0)
    {
      report_speed (TRUE);
      report_speed (FALSE);
    }
  return 0;
}
