#include "app/library/access.h"

#include "app/window/messages.h"
#include <glib/gi18n.h>

static void
report_damage (GtkWindow *parent, const char *notice)
{
  if (notice != NULL)
    inlay_report (parent, _ ("Damaged Stock Library"), notice);
}

InlayLibrary *
inlay_library_open (GtkWindow *parent)
{
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *notice = NULL;
  g_autoptr (GError) error = NULL;
  InlayLibrary *library = inlay_library_load (path, &notice, &error);

  if (library == NULL)
    inlay_report (parent, _ ("Could Not Open the Stock Library"), error->message);
  report_damage (parent, notice);
  /* The message comes first; the next attempt finds the new library. */
  if (notice != NULL)
    g_clear_pointer (&library, inlay_library_free);
  return library;
}

gboolean
inlay_library_change (GtkWindow *parent, InlayLibraryChange change, gconstpointer data,
                      GError **error)
{
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *notice = NULL;
  gboolean changed = inlay_library_update (path, change, data, &notice, error);

  report_damage (parent, notice);
  return changed;
}
