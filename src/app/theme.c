#include "app/theme.h"

#include <adwaita.h>

#include "app/connect.h"
#include "app/settings.h"

#define CSS_FOLDER "/org/inlay/Inlay/css/"

const InlayStyle *
inlay_theme_style (void)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  return inlay_style_get (dark ? INLAY_THEME_DARK : INLAY_THEME_LIGHT);
}

void
inlay_theme_redraw_on_change (GtkWidget *widget)
{
  inlay_connect_swapped (adw_style_manager_get_default (), "notify::dark", gtk_widget_queue_draw,
                         widget);
}

static void
apply_color_scheme (AdwStyleManager *manager)
{
  g_autofree char *choice = g_settings_get_string (inlay_app_settings (), "color-scheme");
  AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;

  if (g_str_equal (choice, "light"))
    scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
  else if (g_str_equal (choice, "dark"))
    scheme = ADW_COLOR_SCHEME_FORCE_DARK;
  adw_style_manager_set_color_scheme (manager, scheme);
}

static void
add_style_sheet (const char *path)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  gtk_css_provider_load_from_resource (provider, path);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

void
inlay_theme_init (void)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  g_auto (GStrv) names = g_resources_enumerate_children (CSS_FOLDER, 0, NULL);

  for (guint i = 0; names[i] != NULL; i++)
    {
      g_autofree char *path = g_strconcat (CSS_FOLDER, names[i], NULL);

      add_style_sheet (path);
    }
  if (!gdk_display_is_composited (gdk_display_get_default ()))
    add_style_sheet ("/org/inlay/Inlay/opaque.css");

  inlay_connect_swapped (inlay_app_settings (), "changed::color-scheme", apply_color_scheme,
                         manager);
  apply_color_scheme (manager);
}
