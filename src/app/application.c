#include "app/application.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <signal.h>

#include "app/files/opening.h"
#include "app/files/recovery.h"
#include "app/main-window.h"
#include "app/settings.h"
#include "app/theme.h"
#include "app/window/accelerators.h"
#include "config.h"

#define EXIT_USAGE 2

struct _InlayApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (InlayApplication, inlay_application, ADW_TYPE_APPLICATION)

static InlayWindow *
present_new_window (gpointer application)
{
  InlayWindow *window = inlay_main_window_new (application);

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

/* The list holds references, since closing one window may close others. */
static GList *
copy_main_windows (GtkApplication *application)
{
  GList *windows = NULL;

  for (GList *link = gtk_application_get_windows (application); link != NULL; link = link->next)
    if (INLAY_IS_WINDOW (link->data))
      windows = g_list_prepend (windows, g_object_ref (link->data));
  return windows;
}

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  present_new_window (application);
}

static void
quit (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autolist (GObject) windows = copy_main_windows (application);

  for (GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  adw_show_about_window (
      gtk_application_get_active_window (application), "application-name", "Inlay",
      "application-icon", INLAY_APPLICATION_ID, "version", INLAY_VERSION, "license-type",
      GTK_LICENSE_MIT_X11, "comments",
      _ ("Lays out pieces on sheets, bars and rolls with the least waste, and prints "
         "a plan to saw from."),
      NULL);
}

static gboolean
on_terminated (gpointer application)
{
  g_autolist (GObject) windows = copy_main_windows (application);

  for (GList *link = windows; link != NULL; link = link->next)
    inlay_window_abandon (link->data);
  g_application_quit (application);
  return G_SOURCE_CONTINUE;
}

static void
inlay_application_startup (GApplication *application)
{
  static const GActionEntry entries[] = {
    { "new-window", new_window },
    { "quit", quit },
    { "about", show_about },
  };
  static const int endings[] = { SIGINT, SIGTERM, SIGHUP };
  g_autoptr (GAction) color_scheme =
      g_settings_create_action (inlay_app_settings (), "color-scheme");

  G_APPLICATION_CLASS (inlay_application_parent_class)->startup (application);
  g_set_application_name ("Inlay");
  gtk_window_set_default_icon_name (INLAY_APPLICATION_ID);
  inlay_theme_init ();
  inlay_accelerators_install (GTK_APPLICATION (application));
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   application);
  g_action_map_add_action (G_ACTION_MAP (application), color_scheme);
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    g_unix_signal_add (endings[i], on_terminated, application);
}

static void
inlay_application_activate (GApplication *application)
{
  inlay_window_offer_recovery (present_new_window (application));
}

/* The hint is how --optimize reaches a process that is running already. */
static void
inlay_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  inlay_window_offer_recovery (inlay_window_open_files (
      present_new_window (application), files, (guint) n_files, g_str_equal (hint, "optimize")));
}

static int
open_paths (GApplication *application, char **paths, gboolean optimize)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GError) error = NULL;

  if (!g_application_register (application, NULL, &error))
    {
      g_printerr ("inlay: %s\n", error->message);
      return EXIT_FAILURE;
    }
  for (guint i = 0; paths != NULL && paths[i] != NULL; i++)
    g_ptr_array_add (files, g_file_new_for_commandline_arg (paths[i]));
  if (files->len == 0)
    g_application_activate (application);
  else
    g_application_open (application, (GFile **) files->pdata, files->len,
                        optimize ? "optimize" : "");
  return EXIT_SUCCESS;
}

static int
refuse_usage (const char *message)
{
  g_printerr ("inlay: %s\n", message);
  return EXIT_USAGE;
}

static int
run_command_line (GApplication *application, char **arguments)
{
  g_auto (GStrv) argv = g_strdupv (arguments);
  g_auto (GStrv) paths = NULL;
  gboolean optimize = FALSE, version = FALSE;
  const GOptionEntry entries[] = {
    { "optimize", 0, 0, G_OPTION_ARG_NONE, &optimize, N_ ("Start the search at once") },
    { "version", 0, 0, G_OPTION_ARG_NONE, &version, N_ ("Print the version") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &paths, NULL,
      N_ ("[JOB|TABLE|DRAWING…]") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_autoptr (GError) error = NULL;

  g_option_context_set_summary (context,
                                _ ("Opens a job, a cut list or drawings in the layout designer."));
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, &argv, &error))
    return refuse_usage (error->message);
  if (version)
    {
      g_print ("inlay %s\n", INLAY_VERSION);
      return EXIT_SUCCESS;
    }
  if (optimize && paths == NULL)
    return refuse_usage (_ ("--optimize needs a job or a table to open"));
  if (!gtk_init_check ())
    {
      g_printerr ("inlay: %s\n", _ ("There is no display. inlay-cli works without one."));
      return EXIT_FAILURE;
    }
  return open_paths (application, paths, optimize);
}

static gboolean
inlay_application_local_command_line (GApplication *application, char ***arguments, int *status)
{
  *status = run_command_line (application, *arguments);
  return TRUE;
}

static void
inlay_application_class_init (InlayApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = inlay_application_startup;
  application_class->activate = inlay_application_activate;
  application_class->open = inlay_application_open;
  application_class->local_command_line = inlay_application_local_command_line;
}

static void
inlay_application_init (InlayApplication *self)
{
}

InlayApplication *
inlay_application_new (void)
{
  return g_object_new (INLAY_TYPE_APPLICATION, "application-id", INLAY_APPLICATION_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
