/* Saving, with the questions that keep work from being lost. */

#pragma once

#include "app/window/window.h"

typedef void (*InlayNextStep) (InlayWindow *window, const char *argument);

void inlay_window_save (InlayWindow *window);
void inlay_window_save_as (InlayWindow *window);

/* Takes the next step once the window's work is saved or the user has let it go; perhaps never. */
void inlay_window_guard_work (InlayWindow *window, InlayNextStep next, const char *argument);
