/* No way of saving, closing or failing loses work. */

#include <glib/gstdio.h>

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

/* A file that holds "Old", opened and changed to "Mine". */
static void
set_up (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (InlayJob) job = NULL;

  fixture->folder = g_mkdtemp (ui_scratch_path ("jobs-XXXXXX"));
  fixture->path = g_build_filename (fixture->folder, "Tür & <Tor>.inlay", NULL);
  fixture->file = g_file_new_for_path (fixture->path);
  write_job (fixture->file, "Old");

  g_set_weak_pointer (&fixture->window, ui_open (NULL, NULL));
  fixture->document = inlay_window_get_document (fixture->window);
  gtk_widget_activate_action (GTK_WIDGET (fixture->window), "win.open-file", "s", fixture->path);
  UI_WAIT (inlay_document_get_file (fixture->document) != NULL);
  job = inlay_job_copy (inlay_document_get_job (fixture->document));
  inlay_set_text (&job->name, "Mine");
  inlay_document_commit_job (fixture->document, job, "Rename");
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

/* As GTK does once it has fetched what another program let go over the window. */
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
  return ui_run ();
}
