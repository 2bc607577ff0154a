/* The stock library in the window: entering it, marking a job as cut, and using the offcuts. */

#include <glib/gstdio.h>

#include "app/support/ui.h"
#include "io/library/library-file.h"

#define MM INLAY_MILLIMETRE

static InlayWindow *
open_job (const char *name, InlayLength length, InlayLength width)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_set_text (&job->name, name);
  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  inlay_job_add_piece (job, length, width, 1);
  return ui_open (job, NULL);
}

static void
activate (InlayWindow *window, const char *action)
{
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), action, NULL));
  ui_settle ();
}

static void
assert_library (const char *expected)
{
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *notice = NULL;
  g_autoptr (InlayLibrary) library = inlay_library_load (path, &notice, NULL);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint row = 0; row < library->inventory->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (library->inventory, row);

      g_string_append_printf (text, "%u of %dx%d;", stock->quantity, (int) (stock->length / MM),
                              (int) (stock->width / MM));
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
open_library (InlayWindow *window)
{
  activate (window, "win.stock-library");
  UI_WAIT (ui_top_window () != GTK_WINDOW (window));
  ui_settle ();
}

static void
test_offcuts_serve_the_next_job (void)
{
  InlayWindow *window = open_job ("Table", 1500 * MM, 1220 * MM);
  InlayDocument *document = inlay_window_get_document (window);

  open_library (window);
  ui_screenshot ("library-empty");
  ui_type ("Ply\t2440\t1220\t3");
  ui_click (ui_wait_for_id (ui_top_window (), "save"));
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  assert_library ("3 of 2440x1220;");

  ui_optimize (window);
  activate (window, "win.mark-as-cut");
  ui_screenshot ("library-mark");
  ui_answer ("Mark as Cut");
  assert_library ("2 of 2440x1220;1 of 940x1220;");
  inlay_document_undo (document);
  assert_library ("3 of 2440x1220;");
  inlay_document_redo (document);

  activate (window, "win.mark-as-cut");
  UI_WAIT (ui_find_text (ui_top_window (), "marked as cut already") != NULL);
  ui_answer ("Close");
  assert_library ("2 of 2440x1220;1 of 940x1220;");
  ui_close (window);

  window = open_job ("Stool", 940 * MM, 1000 * MM);
  open_library (window);
  ui_screenshot ("library");
  ui_click (ui_wait_for_id (ui_top_window (), "use"));
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_optimize (window);
  activate (window, "win.mark-as-cut");
  ui_answer ("Mark as Cut");
  assert_library ("2 of 2440x1220;1 of 940x220;");
  ui_close (window);
}

/* The library holds three sheets, and nothing else. */
static void
reset_library (void)
{
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (
      path,
      "{\"format\": \"inlay-library\", \"version\": 1, \"unit\": \"mm\", \"stock\": "
      "[{\"length\": 2440, \"width\": 1220, \"quantity\": 3}]}",
      -1, NULL));
}

#define UNCUT "3 of 2440x1220;"
#define CUT "2 of 2440x1220;1 of 940x1220;"
#define CUT_NOTICE "This job is marked as cut"

static InlayWindow *
open_and_cut (void)
{
  InlayWindow *window = open_job ("Table", 1500 * MM, 1220 * MM);

  reset_library ();
  ui_optimize (window);
  activate (window, "win.mark-as-cut");
  ui_answer ("Mark as Cut");
  assert_library (CUT);
  return window;
}

static void
test_undo_asks_before_it_changes_the_library (void)
{
  InlayWindow *window = open_and_cut ();

  ui_keys ("ctrl+z");
  assert_library (CUT);
  ui_screenshot ("library-undo");
  ui_answer ("Cancel");
  assert_library (CUT);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) != NULL);

  ui_keys ("ctrl+z");
  ui_answer ("Undo");
  assert_library (UNCUT);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) == NULL);

  ui_keys ("ctrl+shift+z");
  assert_library (UNCUT);
  ui_answer ("Redo");
  assert_library (CUT);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) != NULL);
  ui_close (window);
}

static void
take_back (InlayWindow *window)
{
  ui_click (ui_wait_for_text (window, "Mark as Not Cut"));
  ui_screenshot ("library-take-back");
  ui_answer ("Mark as Not Cut");
  assert_library (UNCUT);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) == NULL);
}

static void
test_saved_mark_is_taken_back (void)
{
  InlayWindow *window = open_and_cut ();
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = ui_save (window, &plan);

  ui_close (window);
  window = ui_open (job, plan);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) != NULL);
  take_back (window);

  activate (window, "win.mark-as-cut");
  ui_answer ("Mark as Cut");
  assert_library (CUT);
  ui_close (window);
}

static void
test_unsaved_mark_is_taken_back (void)
{
  InlayWindow *window;

  ui_close (open_and_cut ());
  window = open_job ("Table", 1500 * MM, 1220 * MM);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) != NULL);
  take_back (window);

  ui_keys ("ctrl+z");
  ui_answer ("Undo");
  assert_library (CUT);
  UI_WAIT (ui_find_text (window, CUT_NOTICE) != NULL);
  ui_close (window);
}

static void
add_library_row (InlayWindow *window, const char *typed)
{
  open_library (window);
  ui_keys ("ctrl+End");
  ui_type (typed);
}

static void
test_closing_asks (void)
{
  InlayWindow *window = open_job ("Table", 1500 * MM, 1220 * MM);

  reset_library ();
  add_library_row (window, "MDF\t2800\t2070\t4\n");
  ui_keys ("Escape");
  assert_library (UNCUT);
  ui_screenshot ("library-close");
  ui_answer ("Keep Editing");
  ui_keys ("Escape");
  ui_answer ("Discard");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  assert_library (UNCUT);

  /* Quitting from another window closes this one, while the last cell is still open. */
  add_library_row (window, "MDF\t2800\t2070\t4");
  gtk_window_close (GTK_WINDOW (window));
  ui_answer ("Save");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  assert_library (UNCUT "4 of 2800x2070;");

  open_library (window);
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_close (window);
}

static void
test_unfinished_row_asks (void)
{
  InlayWindow *window = open_job ("Table", 1500 * MM, 1220 * MM);

  reset_library ();
  add_library_row (window, "MDF\t2800\t2O70\t4\n");
  ui_keys ("Escape");
  ui_answer ("Save");
  ui_answer ("Keep Editing");
  ui_keys ("alt+s");
  ui_answer ("Save Anyway");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  assert_library (UNCUT);
  ui_close (window);
}

static void
test_damage_is_reported (void)
{
  InlayWindow *window = open_job ("Table", 1500 * MM, 1220 * MM);
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (path, "{\"stock\": [", -1, NULL));
  open_library (window);
  UI_WAIT (ui_find_text (ui_top_window (), "stock-library.json.damaged-1") != NULL);
  ui_answer ("Close");
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/ui/library/offcuts", test_offcuts_serve_the_next_job);
  g_test_add_func ("/ui/library/undo-asks", test_undo_asks_before_it_changes_the_library);
  g_test_add_func ("/ui/library/saved-mark", test_saved_mark_is_taken_back);
  g_test_add_func ("/ui/library/unsaved-mark", test_unsaved_mark_is_taken_back);
  g_test_add_func ("/ui/library/closing-asks", test_closing_asks);
  g_test_add_func ("/ui/library/unfinished-row", test_unfinished_row_asks);
  g_test_add_func ("/ui/library/damage", test_damage_is_reported);
  return ui_run ();
}
