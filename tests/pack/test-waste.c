/* Guards against a change that makes either search waste more on realistic jobs. The jobs are
 * seeded cut lists for kitchen cabinets, and the runs are counted in generations. */

#include "engine/random.h"
#include "io/json/job-file.h"
#include "model/cost/summary.h"
#include "solve/run.h"

#define MM INLAY_MILLIMETRE
#define N_JOBS 6
#define N_GENERATIONS 4
/* This is the thickness of the board, in millimetres. */
#define BOARD 18

static void
add_part (InlayJob *job, guint length, guint width, guint quantity, gboolean grained)
{
  inlay_job_add_piece (job, length * MM, width * MM, quantity)->rotate = !grained;
}

/* Adds the sides, the top and bottom, the shelves and the doors of a base, wall or tall cabinet. */
static void
add_cabinet (InlayJob *job, InlayRandom *random)
{
  static const struct
  {
    guint height, depth, n_shelves;
  } cabinets[] = {
    { 720, 560, 1 }, { 720, 560, 1 }, { 700, 320, 2 }, { 900, 320, 2 }, { 2100, 580, 4 }
  };
  guint which = inlay_random_below (random, G_N_ELEMENTS (cabinets));
  guint height = cabinets[which].height, depth = cabinets[which].depth;
  guint width = 300 + 50 * inlay_random_below (random, 13), n_doors = width > 600 ? 2 : 1;

  add_part (job, height, depth, 2, TRUE);
  add_part (job, width - 2 * BOARD, depth, 2, FALSE);
  add_part (job, width - 2 * BOARD - 2, depth - 20, cabinets[which].n_shelves, FALSE);
  add_part (job, height - 4, width / n_doors - 4, n_doors, TRUE);
}

static InlayJob *
kitchen_new (guint seed, gboolean guillotine)
{
  InlayRandom random = inlay_random_new (seed, 0);
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayStock *stock = inlay_job_add_stock (job, 2440 * MM, 1220 * MM);

  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    stock->trim[edge] = 10 * MM;
  job->cutting.kerf = 3 * MM;
  job->cutting.guillotine = guillotine;
  for (guint i = 0; i < 8 + 2 * seed; i++)
    add_cabinet (job, &random);
  return job;
}

static InlayPlan *
solve (const InlayJob *job, gint64 generations, const char *setting)
{
  const char *settings[] = { setting, NULL };
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (GError) error = NULL;
  InlayPlan *plan;

  options.generations = generations;
  options.settings = settings;
  plan = inlay_solve (job, &options, NULL, &error);
  g_assert_no_error (error);
  return plan;
}

/* Returns the sheets that all the kitchens take together. */
static guint
count_sheets (gboolean guillotine, gint64 generations)
{
  guint n_sheets = 0;

  for (guint seed = 0; seed < N_JOBS; seed++)
    {
      g_autoptr (InlayJob) job = kitchen_new (seed, guillotine);
      g_autoptr (InlayPlan) plan = solve (job, generations, NULL);
      InlaySummary summary = inlay_plan_summarise (job, plan);

      g_assert_cmpuint (summary.n_unplaced, ==, 0);
      n_sheets += summary.n_sheets;
    }
  g_test_message ("%u sheets after %d generations", n_sheets, (int) generations);
  return n_sheets;
}

/* The limit is one sheet above what the search reaches, so that a change of luck passes. */
static void
assert_sheets_within (gboolean guillotine, guint limit)
{
  g_assert_cmpuint (count_sheets (guillotine, 0), >, limit);
  g_assert_cmpuint (count_sheets (guillotine, N_GENERATIONS), <=, limit);
}

static void
test_guillotine_cuts (void)
{
  assert_sheets_within (TRUE, 81);
}

static void
test_free_cuts (void)
{
  assert_sheets_within (FALSE, 82);
}

static void
test_same_without_avx2 (void)
{
  for (gboolean guillotine = FALSE; guillotine <= TRUE; guillotine++)
    {
      g_autoptr (InlayJob) job = kitchen_new (1, guillotine);
      g_autoptr (InlayPlan) vectorised = solve (job, 2, NULL);
      g_autoptr (InlayPlan) portable = solve (job, 2, "vectorise=off");
      g_autoptr (GBytes) first = inlay_plan_serialise (job, vectorised);
      g_autoptr (GBytes) second = inlay_plan_serialise (job, portable);

      g_assert_true (g_bytes_equal (first, second));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/waste/guillotine-cuts", test_guillotine_cuts);
  g_test_add_func ("/waste/free-cuts", test_free_cuts);
  g_test_add_func ("/waste/same-without-avx2", test_same_without_avx2);
  return g_test_run ();
}
