/* No way of saving, closing or failing loses work. */

#include <glib/gstdio.h>

#include "app/files/opening.h"
#include "app/storage/backup.h"
#include "app/storage/recent.h"
#include "app/support/ui.h"
#include "app/welcome/catalogue.h"
#include "io/json/job-file.h"

typedef struct
{
  InlayWindow *window; /* weak */
  InlayDocument *document;
  char *folder, *path;
  GFile *file;
} Fixture;

static void
write_job (GFile *file, const char *name)
{
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("kitchen.inlay", NULL);

  inlay_set_text (&job->name, name);
  g_assert_true (inlay_job_save (job, NULL, file, NULL));
}

static void
assert_file_holds (const char *path, const char *name)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (InlayJob) job = inlay_job_load (file, NULL, NULL);

  g_assert_nonnull (job);
  g_assert_cmpstr (job->name, ==, name);
}

static void
rename_job (Fixture *fixture, const char *name)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (fixture->document));

  inlay_set_text (&job->name, name);
  inlay_document_commit_job (fixture->document, job, "Rename");
}

/* Opens a file that holds "Old", and changes the job to "Mine". */
static void
set_up (Fixture *fixture, gconstpointer unused)
{
  fixture->folder = g_mkdtemp (ui_scratch_path ("jobs-XXXXXX"));
  fixture->path = g_build_filename (fixture->folder, "Tür & <Tor>.inlay", NULL);
  fixture->file = g_file_new_for_path (fixture->path);
  write_job (fixture->file, "Old");

  g_set_weak_pointer (&fixture->window, ui_open (NULL, NULL));
  fixture->document = inlay_window_get_document (fixture->window);
  gtk_widget_activate_action (GTK_WIDGET (fixture->window), "win.open-file", "s", fixture->path);
  UI_WAIT (inlay_document_get_file (fixture->document) != NULL);
  rename_job (fixture, "Mine");
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (GPtrArray) backups = NULL;

  if (ui_top_window () != NULL)
    ui_close (fixture->window);
  backups = inlay_backup_find_orphans ();
  g_assert_cmpuint (backups->len, ==, 0);
  g_clear_weak_pointer (&fixture->window);
  g_object_unref (fixture->file);
  g_free (fixture->path);
  g_free (fixture->folder);
}

static void
wait_for_store (Fixture *fixture)
{
  const InlayStore *store = inlay_window_get_store (fixture->window);

  UI_WAIT (!inlay_store_is_saving (store) && !inlay_store_is_reading (store));
}

/* A save is not over before the main loop runs, so whatever follows this happens during it. */
static void
start_save (Fixture *fixture)
{
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (fixture->window), "win.save", NULL));
  g_assert_true (inlay_store_is_saving (inlay_window_get_store (fixture->window)));
}

static const char *
job_name (Fixture *fixture)
{
  return inlay_document_get_job (fixture->document)->name;
}

static void
test_edit_during_save (Fixture *fixture, gconstpointer unused)
{
  start_save (fixture);
  rename_job (fixture, "Later");
  wait_for_store (fixture);
  assert_file_holds (fixture->path, "Mine");
  g_assert_true (inlay_document_is_modified (fixture->document));
  inlay_document_undo (fixture->document);
  g_assert_false (inlay_document_is_modified (fixture->document));
}

static void
test_undo_and_edit_during_save (Fixture *fixture, gconstpointer unused)
{
  start_save (fixture);
  inlay_document_undo (fixture->document);
  rename_job (fixture, "Other");
  wait_for_store (fixture);
  g_assert_true (inlay_document_is_modified (fixture->document));
  inlay_document_undo (fixture->document);
  g_assert_true (inlay_document_is_modified (fixture->document));
}

static void
test_save_during_save (Fixture *fixture, gconstpointer unused)
{
  start_save (fixture);
  rename_job (fixture, "Later");
  start_save (fixture);
  wait_for_store (fixture);
  assert_file_holds (fixture->path, "Later");
  g_assert_false (inlay_document_is_modified (fixture->document));
}

static void
test_close_waits_for_save (Fixture *fixture, gconstpointer unused)
{
  start_save (fixture);
  gtk_window_close (GTK_WINDOW (fixture->window));
  g_assert_true (ui_top_window () == GTK_WINDOW (fixture->window));
  UI_WAIT (ui_top_window () == NULL);
  assert_file_holds (fixture->path, "Mine");
}

static void
test_close_asks_about_edit_during_save (Fixture *fixture, gconstpointer unused)
{
  start_save (fixture);
  gtk_window_close (GTK_WINDOW (fixture->window));
  rename_job (fixture, "Later");
  ui_answer ("Save");
  UI_WAIT (ui_top_window () == NULL);
  assert_file_holds (fixture->path, "Later");
}

static void
test_logout_waits_for_save (Fixture *fixture, gconstpointer unused)
{
  start_save (fixture);
  inlay_window_abandon (fixture->window);
  assert_file_holds (fixture->path, "Mine");
  ui_settle ();
}

static GFile *
write_other_job (Fixture *fixture, const char *name)
{
  GFile *file = g_file_new_build_filename (fixture->folder, name, NULL);

  write_job (file, name);
  return file;
}

/* The answer starts the reading, and the edit comes before the main loop can end it. */
static void
test_edit_during_open (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (GFile) other = write_other_job (fixture, "Other");

  inlay_window_open_file (fixture->window, other);
  UI_WAIT (ADW_IS_MESSAGE_DIALOG (ui_top_window ()));

  g_autoptr (GtkWindow) question = g_object_ref (ui_top_window ());

  adw_message_dialog_response (ADW_MESSAGE_DIALOG (question), "discard");
  gtk_window_destroy (question);
  rename_job (fixture, "Later");
  ui_answer ("Save");
  UI_WAIT (g_str_equal (job_name (fixture), "Other"));
  assert_file_holds (fixture->path, "Later");
}

static void
test_last_open_wins (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (GFile) first = write_other_job (fixture, "First");
  g_autoptr (GFile) second = write_other_job (fixture, "Second");

  inlay_document_undo (fixture->document);
  inlay_window_open_file (fixture->window, first);
  inlay_window_open_file (fixture->window, second);
  wait_for_store (fixture);
  g_assert_cmpstr (job_name (fixture), ==, "Second");

  /* A window may also close before its file is read. */
  inlay_window_open_file (fixture->window, first);
  ui_close (fixture->window);
}

static void
test_close_asks_first (Fixture *fixture, gconstpointer unused)
{
  ui_keys ("ctrl+w");
  ui_screenshot ("save-changes");
  ui_answer ("Cancel");
  UI_WAIT (ui_top_window () == GTK_WINDOW (fixture->window));
  assert_file_holds (fixture->path, "Old");

  ui_keys ("ctrl+w");
  ui_answer ("Save");
  UI_WAIT (ui_top_window () == NULL);
  assert_file_holds (fixture->path, "Mine");
}

static void
test_new_job_asks_first (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (GPtrArray) recent = inlay_recent_list ();

  ui_keys ("ctrl+n");
  ui_answer ("Discard");
  UI_WAIT (inlay_document_get_file (fixture->document) == NULL);
  g_assert_cmpuint (inlay_document_get_job (fixture->document)->pieces->len, ==, 0);
  assert_file_holds (fixture->path, "Old");
  g_assert_true (g_file_equal (recent->pdata[0], fixture->file));
}

static void
test_changed_on_disk (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *copy = g_build_filename (fixture->folder, "copy.inlay", NULL);
  g_autoptr (GFile) copy_file = g_file_new_for_path (copy);

  write_job (fixture->file, "Theirs");
  ui_keys ("ctrl+s");
  ui_screenshot ("changed-on-disk");
  ui_answer ("Save As…");
  ui_choose_file (copy);
  UI_WAIT (!inlay_document_is_modified (fixture->document));
  assert_file_holds (fixture->path, "Theirs");
  assert_file_holds (copy, "Mine");

  write_job (copy_file, "Theirs");
  ui_keys ("ctrl+s");
  ui_answer ("Overwrite");
  wait_for_store (fixture);
  assert_file_holds (copy, "Mine");
}

/* Permissions would not stop the superuser, so the folder goes missing, as a drive may. */
static void
test_failed_save (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *away = g_strconcat (fixture->folder, "-away", NULL);

  g_assert_no_errno (g_rename (fixture->folder, away));
  ui_keys ("ctrl+w");
  ui_answer ("Save");
  UI_WAIT (ui_find_text (ui_top_window (), "Could Not Save") != NULL);
  UI_WAIT (ui_find_text (ui_top_window (), "Tür & <Tor>.inlay") != NULL);
  ui_screenshot ("failed-save");
  ui_answer ("Close");
  g_assert_true (inlay_document_is_modified (fixture->document));

  g_assert_no_errno (g_rename (away, fixture->folder));
  assert_file_holds (fixture->path, "Old");
  inlay_job_unref (ui_save (fixture->window, NULL));
  assert_file_holds (fixture->path, "Mine");
  g_assert_true (ui_top_window () == GTK_WINDOW (fixture->window));
}

static void
test_broken_file_keeps_the_work (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *broken = g_build_filename (fixture->folder, "broken.inlay", NULL);

  g_assert_true (g_file_set_contents (broken, "{\"format\": \"inlay-job\",", -1, NULL));
  ui_keys ("ctrl+o");
  ui_choose_file (broken);
  ui_answer ("Discard");
  UI_WAIT (ui_find_text (ui_top_window (), "broken.inlay") != NULL);
  ui_answer ("Close");
  g_assert_cmpstr (inlay_document_get_job (fixture->document)->name, ==, "Mine");
  g_assert_true (g_file_equal (inlay_document_get_file (fixture->document), fixture->file));
}

/* Emits the signal that GTK emits when another program drops a file on the window. */
static void
drop_file (InlayWindow *window, const char *path)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (window));
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean accepted = FALSE;

  g_value_set_boxed (g_value_init (&value, GDK_TYPE_FILE_LIST), &(GSList){ file, NULL });
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_DROP_TARGET (controller))
        g_signal_emit_by_name (controller, "drop", &value, 0.0, 0.0, &accepted);
    }
  g_assert_true (accepted);
}

static void
test_dropped_job (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *path = g_build_filename (fixture->folder, "dropped.inlay", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  write_job (file, "Dropped");
  drop_file (fixture->window, path);
  ui_answer ("Save");
  UI_WAIT (g_str_equal (inlay_document_get_job (fixture->document)->name, "Dropped"));
  assert_file_holds (fixture->path, "Mine");
}

static void
test_dropped_list (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *path = g_build_filename (fixture->folder, "list.csv", NULL);
  guint n_rows = inlay_document_get_job (fixture->document)->pieces->len;

  g_assert_true (g_file_set_contents (path, "Name,Length,Width\nLid,300,200\n", -1, NULL));
  drop_file (fixture->window, path);
  UI_WAIT (ui_find_text (ui_top_window (), "Lid") != NULL);
  ui_screenshot ("dropped-list");
  ui_click (ui_wait_for_id (ui_top_window (), "add"));
  UI_WAIT (inlay_document_get_job (fixture->document)->pieces->len == n_rows + 1);
}

static void
add (const char *path, void (*test) (Fixture *, gconstpointer))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  add ("/files/close-asks-first", test_close_asks_first);
  add ("/files/new-job-asks-first", test_new_job_asks_first);
  add ("/files/changed-on-disk", test_changed_on_disk);
  add ("/files/failed-save", test_failed_save);
  add ("/files/broken-file-keeps-the-work", test_broken_file_keeps_the_work);
  add ("/files/dropped-job", test_dropped_job);
  add ("/files/dropped-list", test_dropped_list);
  add ("/files/edit-during-save", test_edit_during_save);
  add ("/files/undo-and-edit-during-save", test_undo_and_edit_during_save);
  add ("/files/save-during-save", test_save_during_save);
  add ("/files/close-waits-for-save", test_close_waits_for_save);
  add ("/files/close-asks-about-edit-during-save", test_close_asks_about_edit_during_save);
  add ("/files/logout-waits-for-save", test_logout_waits_for_save);
  add ("/files/edit-during-open", test_edit_during_open);
  add ("/files/last-open-wins", test_last_open_wins);
  return ui_run ();
}
