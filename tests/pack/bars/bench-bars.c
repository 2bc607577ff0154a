/* This program measures how soon the search for bars proves seeded lists, and how much memory very
 * long ones take. An argument, "lists" or "memory", runs one part alone. Times are processor times
 * on one thread. */

#include <math.h>
#include <sys/resource.h>
#include <time.h>

#include "pack/bars/bar-runs.h"

#define N_SEEDS 20
/* A list that is not proven after this many generations, about a second, counts as not proven. */
#define MAX_GENERATIONS 100
#define LONG_LIST_SECONDS 2
#define KERF 3

typedef struct
{
  const char *name;
  guint n_pieces, n_rows;
  double min_length, max_length, step;
  gboolean has_three_stocks;
} Family;

static InlayJob *
generate (const Family *family, guint seed)
{
  InlayRandom random = inlay_random_new (seed, 0);
  InlayJob *job = bar_job_new (INLAY_GOAL_CHEAPEST_STOCK, KERF);
  guint n_steps = (guint) ((family->max_length - family->min_length) / family->step);

  bar_job_add_stock (job, 6000, 24, INLAY_UNLIMITED);
  if (family->has_three_stocks)
    {
      bar_job_add_stock (job, 4800, 19.5, INLAY_UNLIMITED);
      bar_job_add_stock (job, 3000, 13, INLAY_UNLIMITED);
    }
  for (guint row = 0; row < family->n_rows; row++)
    bar_job_add_piece (
        job, family->min_length + family->step * inlay_random_below (&random, n_steps), 1);
  for (guint piece = family->n_rows; piece < family->n_pieces; piece++)
    inlay_job_piece (job, inlay_random_below (&random, family->n_rows))->quantity++;
  return job;
}

static double
processor_seconds (void)
{
  return (double) clock () / CLOCKS_PER_SEC;
}

static int
compare_times (gconstpointer first, gconstpointer second)
{
  double a = *(const double *) first, b = *(const double *) second;

  return (a > b) - (a < b);
}

static void
report_lists (void)
{
  static const Family families[] = {
    { "30 pieces, 8 lengths", 30, 8, 200, 2400, 1 },
    { "200 pieces, 12 lengths", 200, 12, 200, 2400, 1 },
    { "200 pieces, 50 lengths in tenths", 200, 50, 200, 2400, 0.1 },
    { "200 pieces, 200 lengths", 200, 200, 200, 2400, 1 },
    { "200 long pieces, 50 lengths", 200, 50, 900, 4000, 1 },
    { "30 pieces, 8 lengths, 3 stocks", 30, 8, 200, 2400, 1, TRUE },
    { "200 pieces, 12 lengths, 3 stocks", 200, 12, 200, 2400, 1, TRUE },
    { "200 pieces, 50 lengths, 3 stocks", 200, 50, 200, 2400, 1, TRUE },
  };

  g_print ("%-36s  %8s  %7s  %13s  %11s\n", "List", "proven", "median", "slowest proof",
           "largest gap");
  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      double times[N_SEEDS], slowest = 0, gap = 0;
      guint n_proven = 0;

      for (guint seed = 0; seed < N_SEEDS; seed++)
        {
          g_autoptr (InlayJob) job = generate (&families[i], seed);
          double began = processor_seconds ();
          g_auto (BarRun) run =
              bar_run (job, (BarRunOptions){ .seed = 1, .generations = MAX_GENERATIONS });

          times[seed] = processor_seconds () - began;
          n_proven += run.is_done;
          slowest = fmax (slowest, run.is_done ? times[seed] : 0);
          gap = fmax (gap, run.score / run.bound - 1);
        }
      qsort (times, N_SEEDS, sizeof *times, compare_times);
      g_print ("%-36s  %2u of %u  %5.3f s  %11.3f s  %10.2f%%\n", families[i].name, n_proven,
               N_SEEDS, times[N_SEEDS / 2], slowest, 100 * gap);
    }
}

/* The peak is the process's own, so the smallest job goes first. */
static void
report_memory (void)
{
  static const Family families[] = {
    { "40 lengths", 100000, 40, 200, 2400, 0.1 },
    { "300 lengths, 3 stocks", 100000, 300, 200, 2400, 0.1, TRUE },
    { "5,000 lengths", 100000, 5000, 200, 2400, 0.1 },
    { "5,000 long lengths", 100000, 5000, 900, 4000, 0.1 },
    { "100,000 rows", 100000, 100000, 200, 2400, 0.1 },
  };

  g_print ("%-24s  %10s  %13s  %11s\n", "100,000 pieces", "first plan", "gap after 2 s",
           "peak memory");
  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      g_autoptr (InlayJob) job = generate (&families[i], 1);
      double began = processor_seconds (), first;
      g_auto (BarRun) run = bar_run (job, (BarRunOptions){ 0 });
      struct rusage usage;

      first = processor_seconds () - began;
      bar_run_clear (&run);
      run = bar_run (job,
                     (BarRunOptions){ .generations = G_MAXUINT64, .seconds = LONG_LIST_SECONDS });
      getrusage (RUSAGE_SELF, &usage);
      g_print ("%-24s  %8.2f s  %12.3f%%  %8ld MB\n", families[i].name, first,
               100 * (run.score / run.bound - 1), usage.ru_maxrss / 1024);
    }
}

int
main (int argc, char **argv)
{
  if (g_strcmp0 (argv[1], "memory") != 0)
    report_lists ();
  if (g_strcmp0 (argv[1], "lists") != 0)
    report_memory ();
  return 0;
}
