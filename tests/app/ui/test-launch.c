/* The manual and exported files go to the desktop's programs. */

#include "app/support/ui.h"
#include "app/welcome/catalogue.h"

static char *
path_in_data (const char *name)
{
  g_mkdir_with_parents (g_get_user_data_dir (), 0700);
  return g_build_filename (g_get_user_data_dir (), name, NULL);
}

/* Makes "cp" the program for this type, and returns the path to which it copies a file. */
static char *
copy_when_opened (const char *type, const char *name)
{
  char *copy = path_in_data (name);
  g_autofree char *command =
      g_strdup_printf ("sh -c 'cp \"$1\" \"$0.part\" && mv \"$0.part\" \"$0\"' '%s'", copy);
  g_autoptr (GAppInfo) program =
      g_app_info_create_from_commandline (command, name, G_APP_INFO_CREATE_NONE, NULL);

  g_assert_true (g_app_info_set_as_default_for_type (program, type, NULL));
  return copy;
}

static void
test_help_opens_the_manual (void)
{
  g_autofree char *copy = copy_when_opened ("text/html", "opened.html");
  InlayWindow *window = ui_open (NULL, NULL);
  g_autofree char *page = NULL;

  ui_keys ("F1");
  UI_WAIT (g_file_get_contents (copy, &page, NULL, NULL));
  g_assert_nonnull (strstr (page, "<table>"));
  g_assert_nonnull (strstr (page, "href=\"guide.html\""));
  ui_close (window);
}

static void
test_toast_opens_the_export (void)
{
  g_autofree char *copy = copy_when_opened ("application/pdf", "opened.pdf");
  g_autofree char *path = path_in_data ("50% plan.pdf");
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("cushions-roll.inlay", NULL);
  InlayWindow *window = ui_open (job, NULL);
  g_autofree char *content = NULL;

  inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 3 });
  ui_optimize (window);
  ui_keys ("ctrl+e");
  ui_choose_file (path);

  GtkWidget *toast = ui_wait_for_text (window, "Exported “50% plan.pdf”");

  while (ui_find_text (toast, "Open") == NULL)
    toast = gtk_widget_get_parent (toast);
  ui_screenshot ("export-toast");
  ui_click (ui_find_text (toast, "Open"));
  UI_WAIT (g_file_get_contents (copy, &content, NULL, NULL));
  g_assert_true (g_str_has_prefix (content, "%PDF"));
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/launch/help-opens-the-manual", test_help_opens_the_manual);
  g_test_add_func ("/launch/toast-opens-the-export", test_toast_opens_the_export);
  return ui_run ();
}
