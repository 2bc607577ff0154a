/* The window as a whole: its first screen, size, menus and names. */

#include "app/support/ui.h"
#include "app/welcome/catalogue.h"
#include "app/window/menus.h"

#define SMALLEST_SCREEN_WIDTH 800
#define SMALLEST_SCREEN_HEIGHT 600

static void
test_first_screen_starts_a_job (void)
{
  InlayWindow *window = ui_open (NULL, NULL);

  ui_screenshot ("welcome");
  ui_click (ui_wait_for_text (window, "Cut a Roll"));
  UI_WAIT (ui_find_text (window, "Optimize") != NULL);
  g_assert_cmpint (inlay_document_get_job (inlay_window_get_document (window))->goal, ==,
                   INLAY_GOAL_SHORTEST_LENGTH);
  ui_close (window);
}

static void
test_tiles_for_bars_and_shapes (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  InlayDocument *document = inlay_window_get_document (window);

  ui_click (ui_wait_for_text (window, "Nest Shapes"));
  UI_WAIT (inlay_window_has_job (window));
  g_assert_false (inlay_document_get_job (document)->cutting.guillotine);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.new", "s", "bars");
  UI_WAIT (inlay_job_has_bars (inlay_document_get_job (document)));
  g_assert_true (inlay_document_get_job (document)->cutting.guillotine);
  ui_close (window);
}

static gboolean
is_control (GtkWidget *widget)
{
  return GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget)
         || GTK_IS_DROP_DOWN (widget) || GTK_IS_SWITCH (widget) || GTK_IS_SCALE (widget)
         || GTK_IS_EDITABLE (widget);
}

static gboolean
has_name (GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  return gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL)
         || gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY)
         || (GTK_IS_BUTTON (widget) && ui_find_type (widget, GTK_TYPE_LABEL) != NULL);
}

/* The parts of a composite control, and the toolkit's window buttons, are the toolkit's to name. */
static void
check_names (GtkWidget *widget)
{
  if (!gtk_widget_get_mapped (widget) || GTK_IS_WINDOW_CONTROLS (widget))
    return;
  if (!is_control (widget))
    for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
         child = gtk_widget_get_next_sibling (child))
      check_names (child);
  else if (!has_name (widget))
    {
      g_test_message ("a %s (%s) in a %s has no accessible name", G_OBJECT_TYPE_NAME (widget),
                      gtk_widget_get_tooltip_text (widget),
                      G_OBJECT_TYPE_NAME (gtk_widget_get_parent (widget)));
      g_test_fail ();
    }
}

static void
check_window (gpointer window)
{
  GtkRequisition least;

  ui_settle ();
  gtk_widget_get_preferred_size (window, &least, NULL);
  g_assert_cmpint (least.width, <=, SMALLEST_SCREEN_WIDTH);
  g_assert_cmpint (least.height, <=, SMALLEST_SCREEN_HEIGHT);
  check_names (window);
}

static void
test_every_example_fits_and_is_named (void)
{
  g_auto (GStrv) examples = inlay_catalogue_list_examples ();

  for (guint i = 0; examples[i] != NULL; i++)
    {
      g_autoptr (InlayJob) job = inlay_catalogue_load_example (examples[i], NULL);
      InlayWindow *window = ui_open (NULL, NULL);

      check_window (window);
      ui_click (ui_wait_for_text (window, job->name));
      UI_WAIT (ui_find_text (window, "Optimize") != NULL);
      inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 3 });
      ui_optimize (window);
      check_window (window);
      ui_screenshot (examples[i]);
      ui_close (window);
    }
}

static void
test_every_paper_runs_with_its_method (void)
{
  for (const InlayMethod *const *method = inlay_methods () + 1; *method != NULL; method++)
    {
      g_autoptr (InlayJob) job = inlay_catalogue_load_example ((*method)->name, NULL);
      InlayWindow *window = ui_open (NULL, NULL);

      ui_screenshot ("first-screen");
      ui_click (ui_wait_for_text (window, job->name));
      UI_WAIT (ui_find_text (window, "Optimize") != NULL);
      inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 3 });
      ui_optimize (window);
      g_assert_cmpstr (inlay_document_get_job (inlay_window_get_document (window))->method, ==,
                       (*method)->name);
      g_assert_nonnull (inlay_document_get_plan (inlay_window_get_document (window)));
      ui_screenshot ((*method)->name);
      ui_close (window);
    }
}

static void
test_dialogs_fit_and_close (void)
{
  static const char *const actions[] = { "win.shortcuts", "win.choose-method", "win.stock-library",
                                         "win.page-setup", "app.about" };
  g_autoptr (InlayJob) job = inlay_catalogue_load_example ("cushions-roll.inlay", NULL);
  InlayWindow *window = ui_open (job, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      gtk_widget_activate_action (GTK_WIDGET (window), actions[i], NULL);
      UI_WAIT (ui_top_window () != GTK_WINDOW (window));
      check_window (ui_top_window ());
      ui_screenshot (actions[i]);
      ui_keys ("Escape");
      UI_WAIT (ui_top_window () == GTK_WINDOW (window));
    }
  ui_close (window);
}

static void
check_menu_actions (GMenuModel *menu, InlayWindow *window)
{
  for (int i = 0; i < g_menu_model_get_n_items (menu); i++)
    {
      g_autoptr (GMenuLinkIter) links = g_menu_model_iterate_item_links (menu, i);
      g_autofree char *action = NULL;

      while (g_menu_link_iter_next (links))
        {
          g_autoptr (GMenuModel) part = g_menu_link_iter_get_value (links);

          check_menu_actions (part, window);
        }
      if (g_menu_model_get_item_attribute (menu, i, "action", "s", &action)
          && !g_action_group_has_action (g_str_has_prefix (action, "app.")
                                             ? G_ACTION_GROUP (g_application_get_default ())
                                             : G_ACTION_GROUP (window),
                                         strchr (action, '.') + 1))
        {
          g_test_message ("nothing answers to %s", action);
          g_test_fail ();
        }
    }
}

static void
test_every_menu_item_has_its_action (void)
{
  static const char *const menus[] = { "new-menu",  "optimize-menu", "export-menu",
                                       "main-menu", "workshop-menu", "watch-menu" };
  InlayWindow *window = ui_open (NULL, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (menus); i++)
    check_menu_actions (inlay_menu (menus[i]), window);
  ui_close (window);
}

static void
test_next_window_has_the_last_size (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (window));
  int width, height;

  gtk_window_set_default_size (GTK_WINDOW (window), 1200, 680);
  UI_WAIT (gtk_widget_get_width (GTK_WIDGET (window)) <= 1200);
  ui_keys ("ctrl+w");
  UI_WAIT (ui_top_window () == NULL);

  g_action_group_activate_action (G_ACTION_GROUP (application), "new-window", NULL);
  gtk_window_get_default_size (ui_top_window (), &width, &height);
  g_assert_cmpint (width, ==, 1200);
  g_assert_cmpint (height, ==, 680);
  ui_close (INLAY_WINDOW (ui_top_window ()));
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/window/first-screen-starts-a-job", test_first_screen_starts_a_job);
  g_test_add_func ("/window/next-has-the-last-size", test_next_window_has_the_last_size);
  g_test_add_func ("/window/dialogs-fit-and-close", test_dialogs_fit_and_close);
  g_test_add_func ("/window/every-example-fits", test_every_example_fits_and_is_named);
  g_test_add_func ("/window/every-menu-item-acts", test_every_menu_item_has_its_action);
  g_test_add_func ("/window/every-paper-runs-with-its-method",
                   test_every_paper_runs_with_its_method);
  g_test_add_func ("/window/tiles-for-bars-and-shapes", test_tiles_for_bars_and_shapes);
  return ui_run ();
}
