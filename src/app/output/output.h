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

/* Takes in what is being typed and stops any search. NULL, with a word to the user, if that leaves
 * no plan. */
InlayOutput *inlay_output_new (InlayWindow *window);
void inlay_output_free (gpointer data);
