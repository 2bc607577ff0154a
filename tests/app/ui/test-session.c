/* Whole pieces of work, from the first screen to the files that they leave. */

#include "app/support/ui.h"
#include "app/welcome/catalogue.h"
#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "model/cost/summary.h"

#define SNAPSHOTS_TO_SEE 3

static void
note_shown_plan (InlayDocument *document, GPtrArray *seen)
{
  InlayPlan *plan = inlay_document_get_shown_plan (document);
  GBytes *bytes;

  if (plan == NULL)
    return;
  bytes = inlay_plan_serialise (inlay_document_get_job (document), plan);
  if (g_ptr_array_find_with_equal_func (seen, bytes, g_bytes_equal, NULL))
    g_bytes_unref (bytes);
  else
    g_ptr_array_add (seen, bytes);
}

/* The search is slowed down, so that each improvement is shown however fast the machine is. */
static void
watch_and_stop (InlayWindow *window)
{
  InlayDocument *document = inlay_window_get_document (window);
  g_autoptr (GPtrArray) seen = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

  inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, G_MAXINT });
  gtk_widget_activate_action (GTK_WIDGET (window), "win.delay", "u", 250);
  g_signal_connect (document, "plan-changed", G_CALLBACK (note_shown_plan), seen);
  ui_click (ui_wait_for_id (window, "optimize_button"));
  UI_WAIT (seen->len >= SNAPSHOTS_TO_SEE);
  g_assert_true (inlay_document_is_running (document));
  ui_click (ui_wait_for_text (window, "Stop"));
  UI_WAIT (!inlay_document_is_running (document));
  g_signal_handlers_disconnect_by_data (document, seen);
}

/* The sizes have nothing in common, so that a search goes on finding better plans. */
static char *
write_awkward_job (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  char *path = ui_scratch_path ("awkward.inlay");
  g_autoptr (GFile) file = g_file_new_for_path (path);

  inlay_job_add_stock (job, 2440 * INLAY_MILLIMETRE, 1220 * INLAY_MILLIMETRE);
  for (guint i = 0; i < 120; i++)
    inlay_job_add_piece (job, g_rand_int_range (random, 200, 1100) * INLAY_MILLIMETRE,
                         g_rand_int_range (random, 100, 600) * INLAY_MILLIMETRE, 1);
  g_assert_true (inlay_job_save (job, NULL, file, NULL));
  return path;
}

static InlayWindow *
open_by_keyboard (const char *path)
{
  InlayWindow *window = ui_open (NULL, NULL);

  ui_keys ("ctrl+o");
  ui_choose_file (path);
  UI_WAIT (inlay_document_get_file (inlay_window_get_document (window)) != NULL);
  ui_settle ();
  return window;
}

static GBytes *
serialise (InlayWindow *window)
{
  InlayDocument *document = inlay_window_get_document (window);

  return inlay_job_serialise (inlay_document_get_job (document),
                              inlay_document_get_plan (document));
}

static void
test_open_edit_optimize_export_save_reopen (void)
{
  g_autofree char *path = write_awkward_job (), *pdf_path = ui_scratch_path ("plan.pdf");
  g_autofree char *pdf = NULL;
  g_autoptr (GBytes) saved = NULL, reopened = NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = NULL;
  InlayWindow *window = open_by_keyboard (path);

  ui_type ("Plinth\t1234\t");
  watch_and_stop (window);

  ui_keys ("ctrl+e");
  ui_choose_file (pdf_path);
  UI_WAIT (ui_find_text (window, "Exported") != NULL);
  g_assert_true (g_file_get_contents (pdf_path, &pdf, NULL, NULL));
  g_assert_true (g_str_has_prefix (pdf, "%PDF"));

  job = ui_save (window, &plan);
  g_assert_cmpstr (inlay_job_piece (job, 0)->label, ==, "Plinth");
  g_assert_cmpint (inlay_job_piece (job, 0)->length, ==, 1234 * INLAY_MILLIMETRE);
  g_assert_true (inlay_plan_validate (job, plan, NULL));
  g_assert_cmpuint (inlay_plan_summarise (job, plan).n_placed, ==, job->pieces->len);
  saved = serialise (window);
  ui_keys ("ctrl+w");
  UI_WAIT (ui_top_window () == NULL);

  window = open_by_keyboard (path);
  reopened = serialise (window);
  g_assert_true (g_bytes_equal (saved, reopened));
  ui_close (window);
}

static GBytes *
save_and_read (InlayWindow *window)
{
  inlay_job_unref (ui_save (window, NULL));
  return g_file_load_bytes (inlay_document_get_file (inlay_window_get_document (window)), NULL,
                            NULL, NULL);
}

static void
test_undo_everything_and_redo_it (void)
{
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("bookcase-inches.inlay", NULL);
  InlayWindow *window = ui_open (job, NULL);
  InlayDocument *document = inlay_window_get_document (window);
  g_autoptr (GBytes) first = save_and_read (window), last = NULL, undone = NULL, redone = NULL;
  guint n_steps = 0;

  inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 2 });
  ui_type ("Plinth\t23 5/8\t");
  ui_optimize (window);
  ui_type ("4\t");
  UI_WAIT (ui_find_text (window, "out of date") != NULL);
  ui_screenshot ("outdated");
  ui_click (ui_wait_for_text (window, "Update Plan"));
  UI_WAIT (!inlay_document_is_outdated (document) && !inlay_document_is_running (document));
  last = save_and_read (window);

  for (; inlay_document_get_undo_description (document) != NULL; n_steps++)
    ui_keys ("ctrl+z");
  g_assert_cmpuint (n_steps, ==, 5);
  undone = save_and_read (window);
  g_assert_true (g_bytes_equal (undone, first));

  while (n_steps-- > 0)
    ui_keys ("ctrl+shift+z");
  redone = save_and_read (window);
  g_assert_true (g_bytes_equal (redone, last));
  ui_close (window);
}

static gboolean
is_drop_offered (InlayWindow *window)
{
  return (gtk_widget_get_state_flags (GTK_WIDGET (window)) & GTK_STATE_FLAG_DROP_ACTIVE) != 0;
}

/* This is a real drag, from a small window that plays the file manager. */
static void
test_drop_a_file (void)
{
  g_autofree char *path = write_awkward_job ();
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_typed (GDK_TYPE_FILE_LIST, &(GSList){ file });
  InlayWindow *window = ui_open (NULL, NULL);
  GtkWidget *icon = gtk_label_new ("awkward.inlay");
  GtkWindow *manager = g_object_new (GTK_TYPE_WINDOW, "child", icon, "decorated", FALSE, NULL);

  gtk_widget_add_controller (icon, g_object_new (GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
  gtk_window_present (manager);
  ui_settle ();
  ui_move (icon, 10, 10);
  ui_press (1);
  for (int x = 50; x < 600; x += 100)
    ui_move (GTK_WIDGET (window), x, x / 2.0);
  UI_WAIT (is_drop_offered (window));
  ui_release (1);
  UI_WAIT (inlay_document_get_file (inlay_window_get_document (window)) != NULL);
  g_assert_true (g_file_equal (inlay_document_get_file (inlay_window_get_document (window)), file));
  gtk_window_destroy (manager);
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/session/drop-a-file", test_drop_a_file);
  g_test_add_func ("/session/undo-everything-and-redo-it", test_undo_everything_and_redo_it);
  g_test_add_func ("/session/open-edit-optimize-export-save-reopen",
                   test_open_edit_optimize_export_save_reopen);
  return ui_run ();
}
