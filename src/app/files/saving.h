/* Saving, with the questions that keep work from being lost. */

#pragma once

#include "app/window/window.h"

typedef void (*InlayNextStep) (InlayWindow *window, const char *argument);

/* Adds win.save and win.save-as. */
void inlay_window_add_save_actions (InlayWindow *window);
/* Calls `next` once the window's work is saved or the user has discarded it. It waits for a save
 * that is in progress, and never calls `next` if the user cancels or the save fails. */
void inlay_window_run_when_saved (InlayWindow *window, InlayNextStep next, const char *argument);
