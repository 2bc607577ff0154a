/* What the files that make up the window share. */

#pragma once

#include "app/files/saving.h"
#include "app/storage/store.h"
#include "app/welcome/welcome.h"
#include "app/window/window.h"

struct _InlayWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  AdwSplitButton *open_button, *optimize_button;
  GtkMenuButton *new_button, *export_button, *menu_button;
  GtkWidget *job_controls, *undo_button, *redo_button;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  InlayWelcome *welcome;
  GtkPaned *paned, *plan_paned;
  GtkBox *plan_box;
  GtkWidget *sidebar, *canvas, *evolution;

  InlayDocument *document;
  InlayOptimizer *optimizer;
  InlayStore *store;
  gboolean has_job;

  AdwToast *toast;         /* the one on show; weak */
  InlayNextStep next_step; /* what is waiting for the work to be saved */
  char *next_argument;
  GPtrArray *offered_backups; /* InlayBackup, while their recovery is being offered */
};

/* Takes in a cell that is half typed. */
void inlay_window_commit_typing (InlayWindow *self);

/* window-actions.c */

typedef struct
{
  const char *name;
  void (*run) (InlayWindow *window);
} InlayCommand;

void inlay_window_add_actions (InlayWindow *self);
void inlay_window_add_commands (InlayWindow *self, const InlayCommand *commands, gsize n);
void inlay_window_enable (InlayWindow *self, const char *action, gboolean enabled);

/* window-messages.c; all text is plain. */

typedef struct
{
  const char *heading, *body;
  const char *cancel, *discard, *keep; /* the buttons' labels; these names are the answers */
} InlayQuestion;

void inlay_window_show_messages (InlayWindow *self);
void inlay_window_ask (InlayWindow *self, const InlayQuestion *question,
                       void (*answered) (InlayWindow *window, const char *answer));
void inlay_window_report (InlayWindow *self, const char *heading, const char *text);
