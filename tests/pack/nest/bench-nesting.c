/* This program measures how densely generated outlines are nested in a fixed number of generations,
 * what crossover adds, and what a very large job needs. An argument, "density" or "memory", runs
 * one part alone. Times are processor times on one thread. */

#include <sys/resource.h>
#include <time.h>

#include "model/cost/summary.h"
#include "model/extent.h"
#include "model/outline.h"
#include "solve/run.h"
#include "support/random-shape.h"

#define MM INLAY_MILLIMETRE
#define N_SEEDS 3
#define N_GENERATIONS 40

typedef struct
{
  const char *name;
  InlayGoal goal;
  guint n_shapes, n_copies;
  gboolean any_angle;
} Family;

static double
processor_seconds (void)
{
  return (double) clock () / CLOCKS_PER_SEC;
}

static InlayJob *
job_new (InlayGoal goal)
{
  InlayJob *job = inlay_job_new (goal);

  job->cutting.guillotine = FALSE;
  job->cutting.kerf = 3 * MM;
  inlay_job_add_stock (job, goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : 1200 * MM, 800 * MM);
  return job;
}

static InlayJob *
generate (const Family *family, guint seed)
{
  InlayRandom random = inlay_random_new (seed, 0);
  InlayJob *job = job_new (family->goal);

  for (guint i = 0; i < family->n_shapes; i++)
    {
      g_autoptr (InlayShape) shape =
          shape_new_random (150 + inlay_random_below (&random, 250), &random);
      InlayPiece *piece = inlay_job_add_piece (job, 0, 0, family->n_copies);

      inlay_piece_set_shape (piece, shape);
      piece->any_angle = family->any_angle;
    }
  return job;
}

/* Returns the share of the stock that pieces cover. The last sheet counts as far as it is used. */
static double
solve_for_density (const InlayJob *job, const char *setting, gint64 generations)
{
  const char *const settings[] = { setting, NULL };
  InlayRunOptions options = {
    .seed = 1, .threads = 1, .generations = generations, .settings = settings
  };
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayPlan) plan = inlay_solve (job, &options, NULL, &error);
  const InlayStock *stock = inlay_job_stock (job, 0);
  double area = 0, length;

  g_assert_no_error (error);
  length = inlay_sheet_reach (job, inlay_plan_sheet (plan, plan->sheets->len - 1)) - stock->length;
  for (guint i = 0; i < plan->sheets->len; i++)
    length += (double) inlay_plan_sheet (plan, i)->count * stock->length;
  for (guint i = 0; i < job->pieces->len; i++)
    area += inlay_job_piece (job, i)->quantity * inlay_piece_area (inlay_job_piece (job, i));
  return area / length / stock->width;
}

static void
measure_density (void)
{
  static const Family families[] = {
    { "roll, quarter turns", INLAY_GOAL_SHORTEST_LENGTH, 10, 4, FALSE },
    { "roll, any angle", INLAY_GOAL_SHORTEST_LENGTH, 10, 4, TRUE },
    { "sheets, quarter turns", INLAY_GOAL_CHEAPEST_STOCK, 20, 5, FALSE },
    { "sheets, any angle", INLAY_GOAL_CHEAPEST_STOCK, 20, 5, TRUE },
  };

  g_print ("%-24s %10s %10s %14s %10s\n", "Stock covered", "at first", "in the end", "no crossover",
           "time");
  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      double first = 0, last = 0, uncrossed = 0, seconds = 0;

      for (guint seed = 0; seed < N_SEEDS; seed++)
        {
          g_autoptr (InlayJob) job = generate (&families[i], seed);

          first += solve_for_density (job, NULL, 0);
          uncrossed += solve_for_density (job, "crossover=off", N_GENERATIONS);
          seconds -= processor_seconds ();
          last += solve_for_density (job, NULL, N_GENERATIONS);
          seconds += processor_seconds ();
        }
      g_print ("%-24s %8.1f %% %8.1f %% %12.1f %% %8.1f s\n", families[i].name,
               100 * first / N_SEEDS, 100 * last / N_SEEDS, 100 * uncrossed / N_SEEDS,
               seconds / N_SEEDS);
    }
}

/* Returns a smooth outline with a few lobes. */
static InlayShape *
shape_new_lobed (guint n_corners, InlayRandom *random)
{
  GArray *outline = inlay_contour_new ();
  double size = 40 + inlay_random_below (random, 120), depth = 0.3 * inlay_random_unit (random);
  guint n_lobes = 2 + inlay_random_below (random, 5);

  for (guint i = 0; i < n_corners; i++)
    {
      double angle = 2 * G_PI * i / n_corners;
      double radius = size * MM * (1 + depth * sin (n_lobes * angle));

      inlay_contour_add (outline, radius * cos (angle), 0.7 * radius * sin (angle), 0);
    }
  return inlay_shape_new (outline);
}

static void
measure_memory (void)
{
  InlayRandom random = inlay_random_new (1, 0);
  g_autoptr (InlayJob) job = job_new (INLAY_GOAL_CHEAPEST_STOCK);
  double began = processor_seconds (), density;
  struct rusage usage;

  for (guint i = 0; i < 200; i++)
    {
      g_autoptr (InlayShape) shape = shape_new_lobed (500, &random);

      inlay_piece_set_shape (inlay_job_add_piece (job, 0, 0, 10), shape);
    }
  density = solve_for_density (job, NULL, 4 * N_GENERATIONS);
  getrusage (RUSAGE_SELF, &usage);
  g_print ("2,000 pieces of 200 shapes with 500 corners: %.1f %% covered in %.1f s and %ld MB\n",
           100 * density, processor_seconds () - began, usage.ru_maxrss / 1024);
}

int
main (int argc, char **argv)
{
  if (argc < 2 || g_str_equal (argv[1], "density"))
    measure_density ();
  if (argc < 2 || g_str_equal (argv[1], "memory"))
    measure_memory ();
  return 0;
}
