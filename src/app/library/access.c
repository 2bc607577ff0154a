#include "app/library/access.h"

#include <glib/gi18n.h>

#include "app/message-dialog.h"

void
inlay_library_report (GtkWindow *parent, const char *heading, const char *text)
{
  AdwMessageDialog *dialog = inlay_message_dialog_new (parent, heading, text);

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}

AdwMessageDialog *
inlay_library_ask (GtkWindow *parent, const char *heading, const char *body,
                   const char *cancel_label, const char *accept_label)
{
  AdwMessageDialog *dialog = inlay_message_dialog_new (parent, heading, body);

  adw_message_dialog_add_responses (dialog, "cancel", cancel_label, "accept", accept_label, NULL);
  adw_message_dialog_set_default_response (dialog, "cancel");
  adw_message_dialog_set_close_response (dialog, "cancel");
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}

static void
report_damage (GtkWindow *parent, const char *notice)
{
  if (notice != NULL)
    inlay_library_report (parent, _ ("Damaged Stock Library"), notice);
}

InlayLibrary *
inlay_library_open (GtkWindow *parent)
{
  g_autofree char *path = inlay_library_default_path ();
  g_autofree char *notice = NULL;
  g_autoptr (GError) error = NULL;
  InlayLibrary *library = inlay_library_load (path, &notice, &error);

  if (library == NULL)
    inlay_library_report (parent, _ ("Could Not Open the Stock Library"), error->message);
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
