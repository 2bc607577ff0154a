/* Rows that are mistyped or incomplete are never lost, and never left out without a question. */

#include "app/support/ui.h"
#include "model/edit/unfinished.h"

#define MM INLAY_MILLIMETRE
#define END_PANEL_FAULT "New piece row 2 (“End panel”): “6OO” is not a valid width."
#define SIDE_FAULT "Piece row 1 (“Side”): “75o” is not a valid length."

static InlayWindow *
open_planned_side (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayPlan) plan = inlay_plan_new ();

  job->cutting.kerf = 3 * MM;
  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  inlay_set_text (&inlay_job_add_piece (job, 720 * MM, 560 * MM, 1)->label, "Side");
  inlay_sheet_place (inlay_plan_add_sheet (plan, 0, 1), 0, 0, 0, FALSE);
  return ui_open (job, plan);
}

static void
mistype_new_row (void)
{
  ui_keys ("alt+1 ctrl+End Home");
  ui_type ("End panel\t870\t6OO\t2\n");
}

static void
type_over_first_length (const char *text)
{
  ui_keys ("alt+1 ctrl+Home Right");
  ui_type (text);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static void
assert_fault (const InlayJob *job, guint index, const char *expected)
{
  g_assert_cmpuint (index, <, job->unfinished->len);

  g_autofree char *fault = inlay_unfinished_row_describe (job->unfinished->pdata[index], job);

  g_assert_cmpstr (fault, ==, expected);
}

static void
wait_for_question (const char *words)
{
  UI_WAIT (ADW_IS_MESSAGE_DIALOG (ui_top_window ()) && ui_find_text (ui_top_window (), words));
}

static void
cancel_file_chooser (InlayWindow *window)
{
  UI_WAIT (GTK_IS_FILE_CHOOSER (ui_top_window ()));
  ui_click (ui_find_text (ui_top_window (), "Cancel"));
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
}

static void
test_rows_survive_closing_and_reopening (void)
{
  InlayWindow *window = open_planned_side ();

  inlay_job_unref (ui_save (window, NULL));

  g_autofree char *path =
      g_file_get_path (inlay_document_get_file (inlay_window_get_document (window)));

  mistype_new_row ();
  type_over_first_length ("75o");
  ui_keys ("ctrl+w");
  ui_answer ("Save");
  UI_WAIT (ui_top_window () == NULL);

  window = ui_open (NULL, NULL);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-file", "s", path);
  UI_WAIT (ui_find_text (window, "2 unfinished rows") != NULL);
  ui_screenshot ("unfinished-reopened");
  assert_fault (job_of (window), 0, SIDE_FAULT);
  assert_fault (job_of (window), 1, END_PANEL_FAULT);

  ui_click (ui_find_text (window, "Go to the First Unfinished Row"));
  ui_type ("750\n");
  ui_click (ui_find_text (window, "Go to the First Unfinished Row"));
  ui_type ("600\n");
  g_assert_null (ui_find_text (window, "unfinished row"));

  g_autoptr (InlayJob) mended = ui_save (window, NULL);

  g_assert_cmpuint (mended->unfinished->len, ==, 0);
  g_assert_cmpuint (mended->pieces->len, ==, 2);
  g_assert_cmpint (inlay_job_piece (mended, 0)->length, ==, 750 * MM);
  g_assert_cmpint (inlay_job_piece (mended, 1)->length, ==, 870 * MM);
  g_assert_cmpint (inlay_job_piece (mended, 1)->width, ==, 600 * MM);
  g_assert_cmpuint (inlay_job_piece (mended, 1)->quantity, ==, 2);
  ui_close (window);
}

static gboolean
backup_has (const char *text)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "inlay", "backups", NULL);
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  gboolean found = FALSE;

  for (const char *name; entries != NULL && !found && (name = g_dir_read_name (entries)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL), *content = NULL;

      found = g_file_get_contents (path, &content, NULL, NULL) && strstr (content, text) != NULL;
    }
  return found;
}

static void
test_autosave (void)
{
  InlayWindow *window = open_planned_side ();

  type_over_first_length ("8l5\n");
  UI_WAIT (backup_has ("\"8l5\""));
  ui_close (window);
}

static void
test_every_output_asks (void)
{
  static const char *const actions[] = {
    "win.optimize",
    "win.keep-going",
    "win.step",
    "win.export-pdf",
    "win.export-labels",
    "win.export-svg",
    "win.export-dxf",
    "win.export-parts-csv",
    "win.export-cuts-csv",
    "win.export-pieces-csv",
    "win.export-stock-csv",
    "win.print",
    "win.saw",
    "win.mark-as-cut",
  };
  InlayWindow *window = open_planned_side ();

  mistype_new_row ();
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_test_message ("%s", actions[i]);
      gtk_widget_activate_action (GTK_WIDGET (window), actions[i], NULL);
      wait_for_question (END_PANEL_FAULT);
      ui_answer ("Cancel");
      UI_WAIT (ui_top_window () == GTK_WINDOW (window));
      g_assert_false (inlay_document_is_running (inlay_window_get_document (window)));
    }
  ui_close (window);
}

static void
test_going_on_keeps_the_row (void)
{
  InlayWindow *window = open_planned_side ();
  InlayDocument *document = inlay_window_get_document (window);
  g_autofree char *path = ui_scratch_path ("without.csv"), *parts = NULL;

  type_over_first_length ("75o");
  ui_keys ("ctrl+Return");
  wait_for_question (SIDE_FAULT);
  ui_screenshot ("unfinished-question");
  ui_answer ("Go On Anyway");
  UI_WAIT (!inlay_document_is_running (document));
  g_assert_true (inlay_job_check_finished (job_of (window), NULL));

  gtk_widget_activate_action (GTK_WIDGET (window), "win.export-parts-csv", NULL);
  wait_for_question (SIDE_FAULT);
  ui_answer ("Go On Anyway");
  ui_choose_file (path);
  UI_WAIT (g_file_get_contents (path, &parts, NULL, NULL));
  g_assert_nonnull (strstr (parts, ",Side,720,560,"));

  g_autoptr (InlayJob) saved = ui_save (window, NULL);

  assert_fault (saved, 0, SIDE_FAULT);
  g_assert_false (inlay_job_check_finished (saved, NULL));
  ui_close (window);
}

static void
test_discard_can_be_undone (void)
{
  InlayWindow *window = open_planned_side ();

  mistype_new_row ();
  ui_click (ui_find_text (window, "Remove Every Unfinished Row"));
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 0);
  g_assert_null (ui_find_text (window, "6OO"));
  ui_keys ("ctrl+z");
  assert_fault (job_of (window), 0, END_PANEL_FAULT);
  ui_close (window);
}

static void
test_bad_setting (void)
{
  InlayWindow *window = open_planned_side ();

  ui_keys ("alt+3");
  ui_type ("thin\n");
  ui_keys ("alt+1 ctrl+e");
  wait_for_question ("Settings: “thin” is not a valid kerf.");
  ui_answer ("Go to the Row");
  ui_keys ("ctrl+a");
  ui_type ("4\n");
  g_assert_cmpint (job_of (window)->cutting.kerf, ==, 4 * MM);
  g_assert_cmpuint (job_of (window)->unfinished->len, ==, 0);
  ui_close (window);
}

static void
test_outdated_plan_asks (void)
{
  InlayWindow *window = open_planned_side ();
  InlayDocument *document = inlay_window_get_document (window);

  ui_keys ("alt+1 ctrl+End Home");
  ui_type ("Top\t800\t560\t1\n");
  ui_keys ("ctrl+p");
  wait_for_question ("Out of Date");
  ui_screenshot ("outdated-question");
  ui_answer ("Cancel");

  ui_keys ("ctrl+e");
  ui_answer ("Use It as It Is");
  cancel_file_chooser (window);

  ui_keys ("ctrl+e");
  ui_answer ("Optimize First");
  UI_WAIT (!inlay_document_is_running (document) && !inlay_document_is_outdated (document));
  ui_keys ("ctrl+e");
  cancel_file_chooser (window);
  ui_close (window);
}

static void
test_only_stock_is_unfinished (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_piece (job, 720 * MM, 560 * MM, 1);

  InlayWindow *window = ui_open (job, NULL);

  ui_keys ("alt+2 Home");
  ui_type ("Ply\t2440\t122o\n");
  ui_keys ("alt+1 ctrl+Return");
  wait_for_question ("“122o” is not a valid width");
  ui_screenshot ("unfinished-stock");
  g_assert_null (ui_find_text (ui_top_window (), "Anyway"));
  g_assert_null (ui_find_text (window, "there is no stock"));
  ui_keys ("Return");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
  ui_type ("1220\n");
  g_assert_cmpuint (job_of (window)->stock->len, ==, 1);
  g_assert_cmpint (inlay_job_stock (job_of (window), 0)->width, ==, 1220 * MM);
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  /* No real printer is ever looked for. */
  g_object_set (gtk_settings_get_default (), "gtk-print-backends", "file", NULL);
  g_test_add_func ("/unfinished/reopening", test_rows_survive_closing_and_reopening);
  g_test_add_func ("/unfinished/autosave", test_autosave);
  g_test_add_func ("/unfinished/every-output-asks", test_every_output_asks);
  g_test_add_func ("/unfinished/going-on", test_going_on_keeps_the_row);
  g_test_add_func ("/unfinished/discard", test_discard_can_be_undone);
  g_test_add_func ("/unfinished/setting", test_bad_setting);
  g_test_add_func ("/unfinished/outdated-plan", test_outdated_plan_asks);
  g_test_add_func ("/unfinished/only-stock", test_only_stock_is_unfinished);
  return ui_run ();
}
