#include "app/message-dialog.h"

/* An answer may close the window, and GTK 4.8 leaves a dialog that outlives its parent pointing at
 * freed memory. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

AdwMessageDialog *
inlay_message_dialog_new (GtkWindow *parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);

  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  return ADW_MESSAGE_DIALOG (dialog);
}
