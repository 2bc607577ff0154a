#include "app/document/document.h"
#include "app/document/job-delta.h"
#include "io/json/job-file.h"

#define MM INLAY_MILLIMETRE

/* Returns a document with two pieces side by side on one sheet. */
static InlayDocument *
planned_document_new (InlayLength second_x)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 1);
  InlayDocument *document = inlay_document_new ();

  inlay_job_add_stock (job, 1000 * MM, 500 * MM);
  inlay_job_add_piece (job, 400 * MM, 500 * MM, 1);
  inlay_job_add_piece (job, 300 * MM, 500 * MM, 1);
  inlay_sheet_place (sheet, 0, 0, 0, FALSE);
  inlay_sheet_place (sheet, 1, second_x, 0, FALSE);
  inlay_document_load (document, job, plan);
  return document;
}

static void
set_length (InlayDocument *document, InlayLength length, const char *merge_key)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));

  inlay_job_piece (job, 1)->length = length;
  inlay_document_commit (
      document, &(InlayEdit){ .description = "Resize", .job = job, .merge_key = merge_key });
}

static guint
count_placed (InlayDocument *document)
{
  return inlay_plan_sheet (inlay_document_get_plan (document), 0)->placements->len;
}

static void
test_only_sizes_outdate_a_plan (void)
{
  g_autoptr (InlayDocument) document = planned_document_new (400 * MM);
  g_autoptr (InlayJob) renamed = inlay_job_copy (inlay_document_get_job (document));

  inlay_set_text (&inlay_job_piece (renamed, 0)->label, "Door");
  renamed->unit = INLAY_UNIT_IN;
  inlay_document_commit_job (document, renamed, "Rename");
  g_assert_false (inlay_document_is_outdated (document));

  set_length (document, 700 * MM, NULL);
  g_assert_true (inlay_document_is_outdated (document));
  g_assert_cmpuint (count_placed (document), ==, 1);

  inlay_document_undo (document);
  g_assert_false (inlay_document_is_outdated (document));
  g_assert_cmpuint (count_placed (document), ==, 2);
}

static void
test_outdated_mark_is_saved (void)
{
  g_autoptr (InlayDocument) document = planned_document_new (400 * MM);
  g_autoptr (InlayDocument) reopened = inlay_document_new ();
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = NULL;

  set_length (document, 200 * MM, NULL);
  bytes =
      inlay_job_serialise (inlay_document_get_job (document), inlay_document_get_plan (document));
  job = inlay_job_parse (bytes, &plan, NULL);
  inlay_document_load (reopened, job, plan);
  g_assert_true (inlay_document_is_outdated (reopened));
}

static void
test_broken_plan_is_mended_on_loading (void)
{
  g_autoptr (InlayDocument) document = planned_document_new (100 * MM);

  g_assert_true (inlay_document_is_outdated (document));
  g_assert_cmpuint (count_placed (document), ==, 1);
}

static void
test_merged_edits_are_one_step (void)
{
  g_autoptr (InlayDocument) document = planned_document_new (400 * MM);

  set_length (document, 3000 * MM, "length");
  set_length (document, 300 * MM, "length");
  g_assert_cmpuint (count_placed (document), ==, 2);
  g_assert_true (inlay_document_undo (document));
  g_assert_false (inlay_document_undo (document));
}

static void
test_modified_follows_the_saved_step (void)
{
  g_autoptr (InlayDocument) document = planned_document_new (400 * MM);

  set_length (document, 310 * MM, "length");
  inlay_document_set_modified (document, FALSE);
  set_length (document, 320 * MM, "length");
  g_assert_true (inlay_document_is_modified (document));
  inlay_document_undo (document);
  g_assert_false (inlay_document_is_modified (document));

  inlay_document_undo (document);
  set_length (document, 330 * MM, NULL);
  g_assert_true (inlay_document_is_modified (document));
  g_assert_null (inlay_document_get_redo_description (document));
}

static void
test_selection_and_plan_follow_rows (void)
{
  g_autoptr (InlayDocument) document = planned_document_new (400 * MM);
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  const guint rows[] = { INLAY_DOCUMENT_NO_ROW, 0 };
  const InlayPlacement *placement;

  inlay_document_select_pieces (document, (guint[]){ 1 }, 1);
  g_array_remove_index (job->pieces, 0);
  inlay_document_commit (document,
                         &(InlayEdit){ .description = "Delete", .job = job, .piece_rows = rows });
  placement = inlay_sheet_placement (inlay_plan_sheet (inlay_document_get_plan (document), 0), 0);
  g_assert_cmpuint (placement->piece, ==, 0);
  g_assert_cmpint (placement->x, ==, 400 * MM);
  g_assert_true (inlay_document_is_piece_selected (document, 0));

  inlay_document_undo (document);
  g_assert_false (inlay_document_is_piece_selected (document, 0));
  g_assert_true (inlay_document_is_piece_selected (document, 1));
}

static gboolean
succeed_if (gpointer allowed, GError **error)
{
  if (!*(gboolean *) allowed)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, "Refused");
  return *(gboolean *) allowed;
}

static void
test_failed_effect_keeps_the_step (void)
{
  gboolean allowed = FALSE;
  g_autoptr (InlayDocument) document = planned_document_new (400 * MM);

  inlay_document_commit (document, &(InlayEdit){ .description = "Mark as Cut",
                                                 .effect = { succeed_if, succeed_if, &allowed } });
  g_assert_false (inlay_document_undo (document));
  g_assert_cmpstr (inlay_document_get_undo_description (document), ==, "Mark as Cut");
  allowed = TRUE;
  g_assert_true (inlay_document_undo (document));
}

static void
test_delta_keeps_only_changed_rows (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK), edited = NULL,
                       restored = NULL;
  InlayJobDelta delta;

  for (guint row = 0; row < 100; row++)
    inlay_set_text (&inlay_job_add_piece (job, (row + 1) * MM, MM, 1)->label, "Slat");
  edited = inlay_job_copy (job);
  inlay_set_text (&inlay_job_piece (edited, 40)->label, "Rail");
  delta = inlay_job_delta_take (job, edited);
  g_assert_cmpuint (delta.rest->pieces->len, ==, 1);

  restored = inlay_job_delta_restore (&delta, edited);
  g_assert_cmpuint (restored->pieces->len, ==, 100);
  g_assert_cmpstr (inlay_job_piece (restored, 40)->label, ==, "Slat");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/only-sizes-outdate-a-plan", test_only_sizes_outdate_a_plan);
  g_test_add_func ("/document/outdated-mark-is-saved", test_outdated_mark_is_saved);
  g_test_add_func ("/document/broken-plan-is-mended", test_broken_plan_is_mended_on_loading);
  g_test_add_func ("/document/merged-edits-are-one-step", test_merged_edits_are_one_step);
  g_test_add_func ("/document/modified-follows-saved-step", test_modified_follows_the_saved_step);
  g_test_add_func ("/document/selection-follows-rows", test_selection_and_plan_follow_rows);
  g_test_add_func ("/document/failed-effect-keeps-the-step", test_failed_effect_keeps_the_step);
  g_test_add_func ("/document/delta-keeps-only-changed-rows", test_delta_keeps_only_changed_rows);
  return g_test_run ();
}
