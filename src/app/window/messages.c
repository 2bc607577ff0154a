#include "app/window/messages.h"

#include <glib/gi18n.h>

#include "app/connect.h"

/* A longer report scrolls, so that it cannot outgrow the screen. */
#define MAX_UNSCROLLED_CHARS 500
#define REPORT_HEIGHT 260

/* The overlay keeps a reference to the toast that it shows under this key. */
#define TOAST_KEY "inlay-toast"

static void
dismiss_toast (AdwToastOverlay *overlay)
{
  g_autoptr (AdwToast) toast = g_object_steal_data (G_OBJECT (overlay), TOAST_KEY);

  if (toast != NULL)
    adw_toast_dismiss (toast);
}

static void
on_toast_dismissed (GObject *overlay, AdwToast *toast)
{
  if (g_object_get_data (overlay, TOAST_KEY) == toast)
    g_object_set_data (overlay, TOAST_KEY, NULL);
}

/* Replaces the toast that is shown, and returns the new one. */
static AdwToast *
show_toast (AdwToastOverlay *overlay, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  dismiss_toast (overlay);
  g_object_set_data_full (G_OBJECT (overlay), TOAST_KEY, g_object_ref (toast), g_object_unref);
  inlay_connect_swapped (toast, "dismissed", on_toast_dismissed, overlay);
  adw_toast_overlay_add_toast (overlay, toast);
  return toast;
}

static void
on_message (AdwToastOverlay *overlay, const char *text, gboolean can_undo)
{
  AdwToast *toast = show_toast (overlay, text);

  if (can_undo)
    {
      adw_toast_set_button_label (toast, _ ("_Undo"));
      adw_toast_set_action_name (toast, "win.undo");
    }
}

void
inlay_show_file_message (AdwToastOverlay *overlay, const char *text, GFile *file)
{
  AdwToast *toast = show_toast (overlay, text);
  g_autofree char *uri = g_file_get_uri (file);

  adw_toast_set_button_label (toast, _ ("Open"));
  adw_toast_set_action_target (toast, "s", uri);
  adw_toast_set_action_name (toast, "win.launch-file");
}

/* After another step, the toast's button would undo the wrong one. */
static void
on_history_changed (AdwToastOverlay *overlay)
{
  AdwToast *toast = g_object_get_data (G_OBJECT (overlay), TOAST_KEY);

  if (toast != NULL && g_strcmp0 (adw_toast_get_action_name (toast), "win.undo") == 0)
    dismiss_toast (overlay);
}

static void
on_failed (GtkWidget *overlay, const char *heading, const char *text)
{
  inlay_report (GTK_WINDOW (gtk_widget_get_root (overlay)), heading, text);
}

void
inlay_show_document_messages (InlayDocument *document, AdwToastOverlay *overlay)
{
  inlay_connect_swapped (document, "message", on_message, overlay);
  inlay_connect_swapped (document, "failed", on_failed, overlay);
  inlay_connect_swapped (document, "notify::can-undo", on_history_changed, overlay);
}

static GtkWidget *
new_scrolled_text (const char *text)
{
  GtkWidget *view = g_object_new (GTK_TYPE_TEXT_VIEW, "editable", FALSE, "cursor-visible", FALSE,
                                  "wrap-mode", GTK_WRAP_WORD_CHAR, "pixels-below-lines", 6, NULL);

  gtk_text_buffer_set_text (gtk_text_view_get_buffer (GTK_TEXT_VIEW (view)), text, -1);
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, "min-content-height", REPORT_HEIGHT,
                       "min-content-width", 2 * REPORT_HEIGHT, NULL);
}

void
inlay_report (GtkWindow *parent, const char *heading, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  gboolean is_long = g_utf8_strlen (valid, -1) > MAX_UNSCROLLED_CHARS;
  AdwMessageDialog *dialog = inlay_message_dialog_new (parent, heading, is_long ? NULL : valid);

  if (is_long)
    adw_message_dialog_set_extra_child (dialog, new_scrolled_text (valid));
  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

AdwMessageDialog *
inlay_ask (GtkWindow *parent, const InlayQuestion *question)
{
  AdwMessageDialog *dialog = inlay_message_dialog_new (parent, question->heading, question->body);

  adw_message_dialog_add_responses (dialog, "cancel", question->cancel_label, "discard",
                                    question->discard_label, "keep", question->keep_label, NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "keep", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "keep");
  adw_message_dialog_set_close_response (dialog, "cancel");
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}

AdwMessageDialog *
inlay_confirm (GtkWindow *parent, const char *heading, const char *body, const char *cancel_label,
               const char *accept_label)
{
  AdwMessageDialog *dialog = inlay_message_dialog_new (parent, heading, body);

  adw_message_dialog_add_responses (dialog, "cancel", cancel_label, "accept", accept_label, NULL);
  adw_message_dialog_set_default_response (dialog, "cancel");
  adw_message_dialog_set_close_response (dialog, "cancel");
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}

/* An answer may close the window, and GTK 4.8 leaves a dialog that outlives its parent pointing at
 * freed memory. */
static void
detach_from_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

AdwMessageDialog *
inlay_message_dialog_new (GtkWindow *parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);

  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (detach_from_parent), NULL);
  return ADW_MESSAGE_DIALOG (dialog);
}
