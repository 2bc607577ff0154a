#include "app/window/undo.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/window/messages.h"

/* A step that changes more than the job, such as the stock library, is undone or redone only after
 * a question. Its default is Cancel, so that a run of Ctrl+Z stops there. */
static void
confirm_step (InlayWindow *window, const char *heading, const char *warning, const char *label,
              gboolean (*step) (InlayDocument *))
{
  if (warning == NULL)
    step (inlay_window_get_document (window));
  else
    inlay_connect_swapped (
        inlay_confirm (GTK_WINDOW (window), heading, warning, _ ("_Cancel"), label),
        "response::accept", step, inlay_window_get_document (window));
}

static void
undo (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  inlay_optimizer_stop (inlay_window_get_optimizer (window));
  confirm_step (window, _ ("Undo a Change to the Stock Library?"),
                inlay_document_get_undo_warning (inlay_window_get_document (window)), _ ("_Undo"),
                inlay_document_undo);
}

static void
redo (InlayWindow *window)
{
  inlay_window_commit_typing (window);
  inlay_optimizer_stop (inlay_window_get_optimizer (window));
  confirm_step (window, _ ("Redo a Change to the Stock Library?"),
                inlay_document_get_redo_warning (inlay_window_get_document (window)), _ ("_Redo"),
                inlay_document_redo);
}

static void
update (InlayWindow *window)
{
  InlayDocument *document = inlay_window_get_document (window);

  inlay_window_enable_action (window, "undo",
                              inlay_document_get_undo_description (document) != NULL
                                  || inlay_document_is_running (document));
  inlay_window_enable_action (window, "redo",
                              inlay_document_get_redo_description (document) != NULL);
}

void
inlay_window_add_undo_actions (InlayWindow *window)
{
  static const InlayWindowAction actions[] = { { "undo", undo }, { "redo", redo } };

  inlay_window_add_actions (window, actions, G_N_ELEMENTS (actions));
  inlay_connect_swapped (inlay_window_get_document (window), "notify", update, window);
  update (window);
}
