#include "app/support/ui.h"

static void
test_first_screen_starts_a_job (void)
{
  InlayWindow *window = ui_open (NULL, NULL);

  ui_screenshot ("welcome");
  ui_click (ui_find_text (window, "Cut a Roll"));
  UI_WAIT (ui_find_text (window, "Optimize") != NULL);
  g_assert_cmpint (inlay_document_get_job (inlay_window_get_document (window))->kind, ==,
                   INLAY_KIND_ROLL);
  ui_screenshot ("new-roll");
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/window/first-screen-starts-a-job", test_first_screen_starts_a_job);
  return ui_run ();
}
