/* Toasts, reports and questions. All of their text is plain. */

#pragma once

#include <adwaita.h>

#include "app/document/document.h"

/* A question about work that may be lost. Its answers are "cancel", "discard" and "keep". */
typedef struct
{
  const char *heading, *body;
  const char *cancel_label, *discard_label, *keep_label;
} InlayQuestion;

/* Shows the document's messages in the overlay, and its failures over the overlay's window. */
void inlay_show_document_messages (InlayDocument *document, AdwToastOverlay *overlay);
/* Shows a toast with a button that gives the file to the action win.launch-file. */
void inlay_show_file_message (AdwToastOverlay *overlay, const char *text, GFile *file);
/* Presents a dialog that can only be closed. */
void inlay_report (GtkWindow *parent, const char *heading, const char *text);
/* Presents the question, whose default answer is "keep". The caller connects to "response". */
AdwMessageDialog *inlay_ask (GtkWindow *parent, const InlayQuestion *question);
/* Presents a question whose answers are "cancel", the default, and "accept". The caller may add
 * more answers, and connects to "response". */
AdwMessageDialog *inlay_confirm (GtkWindow *parent, const char *heading, const char *body,
                                 const char *cancel_label, const char *accept_label);

/* Returns a dialog without answers, which goes when its parent does. An answer may close the
 * parent. The texts are plain. */
AdwMessageDialog *inlay_message_dialog_new (GtkWindow *parent, const char *heading,
                                            const char *body);
