/* What searches and edits do to each other. */

#include "app/optimizer/optimizer.h"
#include "app/settings.h"
#include "model/check/validate.h"

#define MM INLAY_MILLIMETRE

#define WAIT(condition)                                                                            \
  while (!(condition))                                                                             \
  g_main_context_iteration (NULL, TRUE)

typedef struct
{
  InlayDocument *document;
  InlayOptimizer *optimizer;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  job->cutting.kerf = 3 * MM;
  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  for (guint i = 0; i < 12; i++)
    inlay_job_add_piece (job, (400 + 53 * i) * MM, (610 - 31 * i) * MM, 2);
  fixture->document = inlay_document_new ();
  fixture->optimizer = inlay_optimizer_new (fixture->document);
  inlay_document_load (fixture->document, job, NULL);
  inlay_optimizer_set_limits (fixture->optimizer, (InlayRunLimits){ .seed = 1, .generations = 2 });
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  g_settings_reset (inlay_app_settings (), "auto-optimize");
  g_assert_finalize_object (fixture->optimizer);
  g_assert_finalize_object (fixture->document);
}

static void
start_paused (Fixture *fixture)
{
  inlay_optimizer_step (fixture->optimizer);
  WAIT (inlay_document_get_shown_plan (fixture->document) != NULL);
  g_assert_true (inlay_document_is_running (fixture->document));
}

static void
run_to_the_end (Fixture *fixture)
{
  inlay_optimizer_start (fixture->optimizer);
  WAIT (!inlay_document_is_running (fixture->document));
}

static void
add_piece (Fixture *fixture)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (fixture->document));

  inlay_job_add_piece (job, 100 * MM, 100 * MM, 1);
  inlay_document_commit_job (fixture->document, job, "Add Piece");
}

static void
assert_plan (Fixture *fixture, gboolean outdated, guint rows_left_out)
{
  const InlayPlan *plan = inlay_document_get_plan (fixture->document);

  g_assert_false (inlay_document_is_running (fixture->document));
  g_assert_true (inlay_plan_validate (inlay_document_get_job (fixture->document), plan, NULL));
  g_assert_cmpint (inlay_document_is_outdated (fixture->document), ==, outdated);
  g_assert_cmpuint (plan->unplaced->len, ==, rows_left_out);
}

static void
test_edit_ends_the_run_and_keeps_its_plan (Fixture *fixture, gconstpointer unused)
{
  start_paused (fixture);
  add_piece (fixture);
  assert_plan (fixture, TRUE, 1);
  inlay_document_undo (fixture->document);
  assert_plan (fixture, FALSE, 0);
  inlay_document_undo (fixture->document);
  g_assert_null (inlay_document_get_shown_plan (fixture->document));
}

static void
test_rename_lets_the_run_go_on (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (fixture->document));

  start_paused (fixture);
  inlay_set_text (&inlay_job_piece (job, 0)->label, "Door");
  inlay_document_commit_job (fixture->document, job, "Rename");
  g_assert_true (inlay_document_is_running (fixture->document));
  inlay_optimizer_stop (fixture->optimizer);
  assert_plan (fixture, FALSE, 0);
}

static void
test_load_drops_the_run (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) other = inlay_job_new (INLAY_GOAL_POINTS);

  start_paused (fixture);
  inlay_document_load (fixture->document, other, NULL);
  g_assert_false (inlay_document_is_running (fixture->document));
  g_assert_null (inlay_document_get_shown_plan (fixture->document));
  g_assert_null (inlay_optimizer_get_status (fixture->optimizer));
}

static void
test_keep_going_loses_no_ground (Fixture *fixture, gconstpointer unused)
{
  double reached;

  run_to_the_end (fixture);
  reached = inlay_optimizer_get_status (fixture->optimizer)->progress.best;
  inlay_optimizer_keep_going (fixture->optimizer);
  inlay_optimizer_stop (fixture->optimizer);
  assert_plan (fixture, FALSE, 0);
  g_assert_cmpfloat (inlay_optimizer_get_status (fixture->optimizer)->progress.best, <=, reached);
  g_assert_cmpuint (inlay_optimizer_get_record (fixture->optimizer)->traces->len, ==, 2);
}

static void
test_optimizes_as_the_user_types (Fixture *fixture, gconstpointer unused)
{
  run_to_the_end (fixture);
  g_settings_set_boolean (inlay_app_settings (), "auto-optimize", TRUE);
  add_piece (fixture);
  assert_plan (fixture, TRUE, 1);
  WAIT (!inlay_document_is_outdated (fixture->document));
  assert_plan (fixture, FALSE, 0);
}

static void
add (const char *path, void (*test) (Fixture *, gconstpointer))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
  g_test_init (&argc, &argv, NULL);
  add ("/optimizer/edit-ends-the-run", test_edit_ends_the_run_and_keeps_its_plan);
  add ("/optimizer/rename-lets-the-run-go-on", test_rename_lets_the_run_go_on);
  add ("/optimizer/load-drops-the-run", test_load_drops_the_run);
  add ("/optimizer/keep-going-loses-no-ground", test_keep_going_loses_no_ground);
  add ("/optimizer/as-the-user-types", test_optimizes_as_the_user_types);
  return g_test_run ();
}
