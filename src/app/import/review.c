#include "app/import/review.h"

#include <glib/gi18n.h>

#include "app/import/notes.h"
#include "io/import/report.h"

/* A doubt and its button fit side by side in this width. */
#define NOTES_WIDTH 500
#define NOTES_HEIGHT 220

static void
on_settle (AdwMessageDialog *dialog)
{
  adw_message_dialog_response (dialog, "correct");
  gtk_window_destroy (GTK_WINDOW (dialog));
}

static GtkWidget *
scrolled_notes_new (AdwMessageDialog *dialog, const InlayImportResult *reading)
{
  InlayImportNotes *notes = g_object_new (INLAY_TYPE_IMPORT_NOTES, NULL);

  inlay_import_notes_show (notes, reading);
  g_signal_connect_swapped (notes, "settle", G_CALLBACK (on_settle), dialog);
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", notes, "hscrollbar-policy",
                       GTK_POLICY_NEVER, "width-request", NOTES_WIDTH, "min-content-height",
                       NOTES_HEIGHT, "overlay-scrolling", FALSE, NULL);
}

AdwMessageDialog *
inlay_import_review_new (GtkWindow *parent, const InlayImportResult *reading)
{
  gboolean has_doubts = reading->doubts->len > 0;

  if (!has_doubts && reading->notices->len == 0
      && inlay_import_result_count_rows (reading, INLAY_ROW_SKIPPED) == 0)
    return NULL;

  g_autofree char *summary = inlay_list_summarize (reading->job, INLAY_LIST_PIECES);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      parent, has_doubts ? _ ("Check How the List Was Read") : _ ("How the List Was Read"),
      summary));

  adw_message_dialog_set_extra_child (dialog, scrolled_notes_new (dialog, reading));
  adw_message_dialog_add_responses (dialog, "correct", _ ("C_orrect…"), "accept", _ ("_Accept"),
                                    NULL);
  adw_message_dialog_set_default_response (dialog, "accept");
  adw_message_dialog_set_close_response (dialog, "accept");
  return dialog;
}
