/* The window on a small screen, and the width of its sidebar. */

#include "app/canvas/view.h"
#include "app/evolution/parts-label.h"
#include "app/grid/grid.h"
#include "app/import/table/dialog.h"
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

static void
test_long_lines_wrap_between_parts (void)
{
  static const char *const ids[] = { "summary", "live_line" };
  const char *text = "12 sheets · 14 bars · 2 offcuts · 83.5 % of sheets used · 91.2 % of bars "
                     "used · 212 cuts · cost 1,561.63 · cheapest possible";
  InlayWindow *window = open_example ("kitchen.inlay");
  GtkWidget *view = ui_find_type (window, INLAY_TYPE_CANVAS_VIEW);

  resize (window, SMALL_WIDTH, SMALL_HEIGHT);
  ui_optimize (window);
  for (gsize i = 0; i < G_N_ELEMENTS (ids); i++)
    {
      GtkLabel *label = GTK_LABEL (ui_find_id (window, ids[i]));
      PangoLayout *layout;
      int height;

      inlay_label_set_parts (label, "Short");
      ui_settle ();
      height = gtk_widget_get_height (view);
      inlay_label_set_parts (label, text);
      ui_settle ();
      layout = gtk_label_get_layout (label);
      g_assert_false (pango_layout_is_ellipsized (layout));
      g_assert_cmpint (pango_layout_get_line_count (layout), ==, 2);
      g_assert_true (g_str_has_prefix (
          text + pango_layout_get_line_readonly (layout, 1)->start_index - strlen ("· "), "· "));
      g_assert_cmpint (gtk_widget_get_height (view), ==, height);
    }
  ui_screenshot ("narrow-long-lines");
  ui_close (window);
}

static void
assert_dialog_fits (InlayWindow *window)
{
  GdkSurface *surface;

  UI_WAIT (ui_top_window () != NULL && ui_top_window () != GTK_WINDOW (window));
  ui_settle ();
  surface = gtk_native_get_surface (GTK_NATIVE (ui_top_window ()));
  g_assert_cmpint (gdk_surface_get_width (surface), <=, SMALL_WIDTH);
  g_assert_cmpint (gdk_surface_get_height (surface), <=, SMALL_HEIGHT);
  gtk_window_close (ui_top_window ());
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));
}

/* The larger font stands in for a language with longer words. */
static void
test_dialogs_fit (void)
{
  InlayWindow *window = open_example ("kitchen.inlay");

  resize (window, SMALL_WIDTH, SMALL_HEIGHT);
  g_object_set (gtk_settings_get_default (), "gtk-font-name", "Sans 14", NULL);
  inlay_import_present_text (GTK_WINDOW (window), inlay_window_get_document (window),
                             "Name,Length,Width\nDoor,600,400\n", INLAY_LIST_PIECES);
  assert_dialog_fits (window);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.choose-method", NULL);
  assert_dialog_fits (window);
  gtk_settings_reset_property (gtk_settings_get_default (), "gtk-font-name");
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/narrow/sidebar-folds", test_sidebar_folds);
  g_test_add_func ("/narrow/sidebar-keeps-dragged-width", test_sidebar_keeps_dragged_width);
  g_test_add_func ("/narrow/long-lines-wrap-between-parts", test_long_lines_wrap_between_parts);
  g_test_add_func ("/narrow/dialogs-fit", test_dialogs_fit);
  return ui_run ();
}
