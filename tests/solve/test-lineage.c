/* The searches record true parents and operators, and looking at them changes nothing. */

#include "model/outline.h"
#include "published/problems.h"
#include "solve/run.h"
#include "support/random-shape.h"

#define MM INLAY_MILLIMETRE
#define N_GENERATIONS 5
/* A sample holds all members of an island of this size. */
#define POPULATION "population=12"

#define CROSSOVERS                                                                                 \
  (INLAY_OPERATOR_GROUP_CROSSOVER | INLAY_OPERATOR_WEIGHT_CROSSOVER                                \
   | INLAY_OPERATOR_ORDER_CROSSOVER | INLAY_OPERATOR_POINT_CROSSOVER | INLAY_OPERATOR_SPLICE)

static InlayRun *
start (const InlayJob *job, const char *method, const char *setting)
{
  g_autoptr (GError) error = NULL;
  InlayRunOptions options = inlay_run_options_default ();
  InlayRun *run;

  options.method = method;
  options.settings = (const char *const[]){ setting, NULL };
  options.generations = N_GENERATIONS;
  options.threads = 1;
  run = inlay_run_new (job, &options, &error);
  g_assert_no_error (error);
  return run;
}

static void
assert_consistent (const InlayLineage *lineage, guint n_islands, guint64 generation)
{
  g_assert_cmpuint (lineage->island, <, n_islands);
  g_assert_cmpuint (lineage->generation, <=, generation);
  g_assert_true (lineage->generation == 0 || lineage->operators != 0);
  g_assert_true (lineage->n_parents < 2 || (lineage->operators & CROSSOVERS) != 0);
  g_assert_true (lineage->n_parents == 0 || (lineage->operators & INLAY_OPERATOR_RESTART) == 0);
  for (guint i = 0; i < lineage->n_parents; i++)
    g_assert_cmpuint (lineage->parents[i].generation, <=, lineage->generation);
}

static void
check_search (const InlayJob *job, const char *method, const char *setting)
{
  g_autoptr (InlayRun) run = start (job, method, setting);
  g_autoptr (InlayRun) unwatched = start (job, method, setting);
  guint64 improvements = 1;

  while (inlay_run_step (run))
    {
      InlayProgress progress = inlay_run_get_progress (run);
      g_autoptr (InlayPopulation) population = inlay_run_get_population (run, 24);
      const InlayPartSample *part = inlay_population_part (population, 0);

      assert_consistent (&part->best.lineage, part->n_islands, progress.generation);
      if (progress.improvements > improvements)
        g_assert_cmpuint (part->best.lineage.generation, ==, progress.generation);
      improvements = progress.improvements;
      for (guint i = 0; i < part->islands->len; i++)
        {
          const InlayIslandSample *island = inlay_part_sample_island (part, i);

          for (guint k = 0; k < island->members->len; k++)
            assert_consistent (&inlay_island_sample_member (island, k)->lineage, part->n_islands,
                               progress.generation);
        }
      g_assert_true (inlay_run_step (unwatched));
      g_assert_cmpuint (inlay_run_get_progress (unwatched).evaluations, ==, progress.evaluations);
      g_assert_cmpfloat (inlay_run_get_progress (unwatched).mean, ==, progress.mean);
    }
  g_assert_cmpuint (improvements, >, 1);
}

static InlayJob *
new_cut_list (gboolean of_bars)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 2440 * MM, of_bars ? 0 : 1220 * MM)->is_bar = of_bars;
  for (guint i = 0; i < 14; i++)
    inlay_job_add_piece (job, (400 + 53 * i) * MM, of_bars ? 0 : (610 - 31 * i) * MM, 3);
  return job;
}

static void
test_default_searches (void)
{
  g_autoptr (InlayJob) sheets = new_cut_list (FALSE);
  g_autoptr (InlayJob) bars = new_cut_list (TRUE);
  g_autoptr (InlayJob) squares = inlay_illyes_job_new ();
  g_autoptr (InlayJob) points = inlay_paper_job_new ("franck");

  sheets->cutting.guillotine = TRUE;
  check_search (sheets, NULL, "islands=2");
  sheets->cutting.guillotine = FALSE;
  check_search (sheets, NULL, "islands=2");
  check_search (bars, NULL, "islands=2");
  check_search (squares, NULL, "islands=2");
  check_search (points, NULL, "islands=2");
}

static void
test_nesting (void)
{
  for (guint on_roll = 0; on_roll < 2; on_roll++)
    {
      g_autoptr (InlayJob) job =
          inlay_job_new (on_roll ? INLAY_GOAL_SHORTEST_LENGTH : INLAY_GOAL_CHEAPEST_STOCK);
      InlayRandom random = inlay_random_new (1, 0);

      job->cutting.guillotine = FALSE;
      inlay_job_add_stock (job, on_roll ? 0 : 150 * MM, 100 * MM);
      for (guint i = 0; i < 6; i++)
        {
          g_autoptr (InlayShape) shape = shape_new_random (32, &random);

          inlay_piece_set_shape (inlay_job_add_piece (job, 0, 0, 4), shape);
        }
      check_search (job, NULL, "islands=2");
    }
}

static void
test_steady_state_methods (void)
{
  g_autoptr (InlayJob) sheet = inlay_paper_job_new ("sergievskiy");
  g_autoptr (InlayJob) points = inlay_paper_job_new ("franck");

  check_search (sheet, "sergievskiy", POPULATION);
  check_search (points, "franck", POPULATION);
}

static gboolean
has_member (const InlayIslandSample *island, const InlayParent *parent)
{
  for (guint i = 0; i < island->members->len; i++)
    {
      const InlayMember *member = inlay_island_sample_member (island, i);

      if (member->score == parent->score && member->lineage.generation == parent->generation)
        return TRUE;
    }
  return FALSE;
}

static const InlayIslandSample *
only_island (const InlayPopulation *population)
{
  return inlay_part_sample_island (inlay_population_part (population, 0), 0);
}

/* These methods replace the whole population, so each parent was a member a generation before. */
static void
test_parents_were_members (gconstpointer method)
{
  g_autoptr (InlayJob) job = inlay_paper_job_new (method);
  g_autoptr (InlayRun) run = start (job, method, POPULATION);
  g_autoptr (InlayPopulation) before = inlay_run_get_population (run, 12);
  guint n_parents = 0;

  while (inlay_run_step (run))
    {
      InlayPopulation *after = inlay_run_get_population (run, 12);

      for (guint i = 0; i < only_island (after)->members->len; i++)
        {
          const InlayLineage *lineage =
              &inlay_island_sample_member (only_island (after), i)->lineage;

          if (lineage->generation == inlay_run_get_progress (run).generation)
            for (guint k = 0; k < lineage->n_parents; k++, n_parents++)
              g_assert_true (has_member (only_island (before), &lineage->parents[k]));
        }
      inlay_population_unref (before);
      before = after;
    }
  g_assert_cmpuint (n_parents, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lineage/default-searches", test_default_searches);
  g_test_add_func ("/lineage/nesting", test_nesting);
  g_test_add_func ("/lineage/steady-state-methods", test_steady_state_methods);
  g_test_add_data_func ("/lineage/parents/gomez", "gomez", test_parents_were_members);
  g_test_add_data_func ("/lineage/parents/illyes", "illyes", test_parents_were_members);
  g_test_add_data_func ("/lineage/parents/lipnitskii", "lipnitskii", test_parents_were_members);
  return g_test_run ();
}
