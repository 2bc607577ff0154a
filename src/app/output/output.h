/* A plan on its way to a file or a printer. Later edits do not touch it. */

#pragma once

#include "app/window/window.h"
#include "render/paper.h"

typedef struct
{
  InlayWindow *window;
  InlayJob *job; /* named after its file, if it has no name of its own */
  InlayPlan *plan;
  gboolean outdated;
  InlayPageOptions options;
} InlayOutput;

/* Commits what is being typed, stops any search, and copies the job and its plan. If there is no
 * usable plan, it tells the user and returns NULL. */
InlayOutput *inlay_output_new (InlayWindow *window);
void inlay_output_free (gpointer data);

/* Returns the page options that were chosen last, or else those that suit the locale. */
InlayPageOptions inlay_page_setup_recall (void);
