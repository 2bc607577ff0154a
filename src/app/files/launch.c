#include "app/files/launch.h"

#include <glib/gi18n.h>

#include "app/window/messages.h"

/* These are relative to the program's own folder, and cover a build tree and any install prefix. */
static const char *const MANUAL_FOLDERS[] = { "data/manual", "../data/manual",
                                              "../share/inlay/manual" };

static void
on_launched (GObject *parent, GAsyncResult *result, gpointer data)
{
  g_autoptr (GFile) file = data;
  g_autoptr (GError) error = NULL;

  if (gtk_show_uri_full_finish (GTK_WINDOW (parent), result, &error)
      || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED)
      || !gtk_widget_get_realized (GTK_WIDGET (parent)))
    return;

  g_autofree char *name = g_file_get_parse_name (file);
  g_autofree char *text = g_strdup_printf ("%s\n\n%s", name, error->message);

  inlay_report (GTK_WINDOW (parent), _ ("Could Not Open"), text);
}

void
inlay_launch_file (GtkWindow *parent, GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  gtk_show_uri_full (parent, uri, GDK_CURRENT_TIME, NULL, on_launched, g_object_ref (file));
}

void
inlay_launch_manual (GtkWindow *parent)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = g_path_get_dirname (program != NULL ? program : "/");

  for (gsize i = 0; i < G_N_ELEMENTS (MANUAL_FOLDERS); i++)
    {
      g_autoptr (GFile) page =
          g_file_new_build_filename (home, MANUAL_FOLDERS[i], "index.html", NULL);

      if (g_file_query_exists (page, NULL))
        {
          inlay_launch_file (parent, page);
          return;
        }
    }
  inlay_report (parent, _ ("Could Not Open"), _ ("The manual is not installed."));
}
