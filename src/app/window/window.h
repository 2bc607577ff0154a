/* The frame of the main window. It keeps one document for life, and shows the first screen until
 * that has a job. It knows none of the features, which app/main-window.c adds to it.
 *
 * Signals:
 *   commit-typing   asks the lists to commit the cell that is being typed
 *   create-window   asks for another main window, which the handler presents and returns */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"
#include "app/storage/store.h"

#define INLAY_TYPE_WINDOW (inlay_window_get_type ())
G_DECLARE_FINAL_TYPE (InlayWindow, inlay_window, INLAY, WINDOW, AdwApplicationWindow)

/* An action without a parameter. */
typedef struct
{
  const char *name;
  void (*run) (InlayWindow *window);
} InlayWindowAction;

/* Returns a frame with empty panes. */
InlayWindow *inlay_window_new (GtkApplication *application);
/* Adds a bar above the drawing, below the bars that are there. */
void inlay_window_add_bar (InlayWindow *self, GtkWidget *bar);
/* Fills the three panes. Call it once, after the bars have been added. */
void inlay_window_set_panes (InlayWindow *self, GtkWidget *sidebar, GtkWidget *canvas,
                             GtkWidget *evolution);

InlayDocument *inlay_window_get_document (InlayWindow *self);
InlayOptimizer *inlay_window_get_optimizer (InlayWindow *self);
/* Returns NULL once the window is closed. */
InlayStore *inlay_window_get_store (InlayWindow *self);
/* Returns FALSE while the first screen is shown. */
gboolean inlay_window_has_job (InlayWindow *self);

void inlay_window_add_actions (InlayWindow *self, const InlayWindowAction *actions,
                               gsize n_actions);
void inlay_window_enable_action (InlayWindow *self, const char *name, gboolean enabled);

/* Commits the cell that is being typed, if there is one. */
void inlay_window_commit_typing (InlayWindow *self);
/* Shows plain text in a toast, with a button that opens the file in its usual program. */
void inlay_window_tell_of_file (InlayWindow *self, const char *text, GFile *file);
/* Brings the sidebar out, if it is hidden. */
void inlay_window_show_sidebar (InlayWindow *self);
/* Moves the focus from the lists to the drawing, or back. */
void inlay_window_switch_pane (InlayWindow *self);
/* Presents another main window, and returns it. */
InlayWindow *inlay_window_present_another (InlayWindow *self);
/* Closes the window without asking, and discards any unsaved work. */
void inlay_window_close_now (InlayWindow *self);
/* Closes the window without asking, and leaves unsaved work to be recovered at the next start. */
void inlay_window_abandon (InlayWindow *self);
