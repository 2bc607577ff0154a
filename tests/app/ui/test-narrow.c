/* The window on a small screen, and the width of its sidebar. */

#include "app/grid/grid.h"
#include "app/settings.h"
#include "app/support/ui.h"
#include "app/welcome/catalogue.h"

#define SMALL_WIDTH 800
#define SMALL_HEIGHT 600

static AdwFlap *
flap_of (InlayWindow *window)
{
  return ADW_FLAP (ui_find_type (window, ADW_TYPE_FLAP));
}

static void
resize (InlayWindow *window, int width, int height)
{
  gtk_window_set_default_size (GTK_WINDOW (window), width, height);
  UI_WAIT (gdk_surface_get_width (gtk_native_get_surface (GTK_NATIVE (window))) == width);
  ui_settle ();
}

static InlayWindow *
open_example (const char *name)
{
  g_autoptr (InlayJob) job = inlay_catalogue_load_example (name, NULL);
  InlayWindow *window = ui_open (job, NULL);

  inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 3 });
  return window;
}

static gboolean
is_inside (InlayWindow *window, const char *id)
{
  graphene_rect_t bounds;

  return gtk_widget_compute_bounds (ui_find_id (window, id), GTK_WIDGET (window), &bounds)
         && bounds.origin.x + bounds.size.width <= SMALL_WIDTH;
}

static void
test_sidebar_folds (void)
{
  InlayWindow *window = open_example ("kitchen.inlay");
  AdwFlap *flap = flap_of (window);

  g_assert_false (adw_flap_get_folded (flap));
  g_assert_nonnull (
      gtk_menu_button_get_label (GTK_MENU_BUTTON (ui_find_id (window, "export_button"))));
  resize (window, SMALL_WIDTH, SMALL_HEIGHT);
  g_assert_true (adw_flap_get_folded (flap));
  g_assert_true (adw_flap_get_reveal_flap (flap));
  UI_WAIT (is_inside (window, "menu_button"));

  ui_optimize (window);
  g_assert_false (adw_flap_get_reveal_flap (flap));
  g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (window)), <=, SMALL_HEIGHT);
  ui_screenshot ("narrow-plan");

  /* The keys for the pages work while the lists are hidden, and typing follows them. */
  ui_keys ("alt+2");
  ui_type ("Birch\n");
  g_assert_true (adw_flap_get_reveal_flap (flap));
  g_assert_cmpstr (
      inlay_job_stock (inlay_document_get_job (inlay_window_get_document (window)), 0)->label, ==,
      "Birch");
  ui_keys ("F6");
  g_assert_false (adw_flap_get_reveal_flap (flap));
  ui_click (ui_find_id (window, "sidebar_button"));
  g_assert_true (adw_flap_get_reveal_flap (flap));
  ui_keys ("F6");

  resize (window, 1280, 720);
  g_assert_false (adw_flap_get_folded (flap));
  g_assert_true (adw_flap_get_reveal_flap (flap));
  ui_close (window);
}

static void
test_sidebar_keeps_dragged_width (void)
{
  InlayWindow *window = open_example ("kitchen.inlay");
  const int before = gtk_widget_get_width (adw_flap_get_flap (flap_of (window)));

  ui_drag (GTK_WIDGET (flap_of (window)), before + 2, 200, before + 82, 200);
  UI_WAIT (gtk_widget_get_width (adw_flap_get_flap (flap_of (window))) == before + 80);
  ui_close (window);

  window = open_example ("kitchen.inlay");
  g_assert_cmpint (gtk_widget_get_width (adw_flap_get_flap (flap_of (window))), ==, before + 80);
  ui_close (window);
  g_settings_reset (inlay_app_settings (), "sidebar-width");
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/narrow/sidebar-folds", test_sidebar_folds);
  g_test_add_func ("/narrow/sidebar-keeps-dragged-width", test_sidebar_keeps_dragged_width);
  return ui_run ();
}
