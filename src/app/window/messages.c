/* Toasts, reports and questions. */

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/message-dialog.h"
#include "app/window/window-private.h"

/* Beyond this, a report scrolls rather than outgrow the screen. */
#define LONGEST_PLAIN_REPORT 500
#define REPORT_HEIGHT 260

static void
dismiss_toast (InlayWindow *self)
{
  g_autoptr (AdwToast) toast = self->toast != NULL ? g_object_ref (self->toast) : NULL;

  if (toast == NULL)
    return;
  g_clear_weak_pointer (&self->toast);
  adw_toast_dismiss (toast);
}

static void
on_toast_dismissed (InlayWindow *self, AdwToast *toast)
{
  if (self->toast == toast)
    g_clear_weak_pointer (&self->toast);
}

static void
on_message (InlayWindow *self, const char *text, gboolean can_undo)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  if (can_undo)
    {
      adw_toast_set_button_label (toast, _ ("_Undo"));
      adw_toast_set_action_name (toast, "win.undo");
    }
  dismiss_toast (self);
  g_set_weak_pointer (&self->toast, toast);
  inlay_connect_swapped (toast, "dismissed", on_toast_dismissed, self);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

/* After another step, its button would undo the wrong one. */
static void
on_history_changed (InlayWindow *self)
{
  if (self->toast != NULL && adw_toast_get_action_name (self->toast) != NULL)
    dismiss_toast (self);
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
inlay_window_report (InlayWindow *self, const char *heading, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  gboolean is_long = g_utf8_strlen (valid, -1) > LONGEST_PLAIN_REPORT;
  AdwMessageDialog *dialog =
      inlay_message_dialog_new (GTK_WINDOW (self), heading, is_long ? NULL : valid);

  if (is_long)
    adw_message_dialog_set_extra_child (dialog, new_scrolled_text (valid));
  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

void
inlay_window_ask (InlayWindow *self, const InlayQuestion *question,
                  void (*answered) (InlayWindow *window, const char *answer))
{
  AdwMessageDialog *dialog =
      inlay_message_dialog_new (GTK_WINDOW (self), question->heading, question->body);

  adw_message_dialog_add_responses (dialog, "cancel", question->cancel, "discard",
                                    question->discard, "keep", question->keep, NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "keep", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "keep");
  adw_message_dialog_set_close_response (dialog, "cancel");
  inlay_connect_swapped (dialog, "response", answered, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
inlay_window_show_messages (InlayWindow *self)
{
  inlay_connect_swapped (self->document, "message", on_message, self);
  inlay_connect_swapped (self->document, "failed", inlay_window_report, self);
  inlay_connect_swapped (self->document, "notify::can-undo", on_history_changed, self);
}
