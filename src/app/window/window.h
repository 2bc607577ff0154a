/* The main window. It keeps one document for life, and shows the first screen until that is
 * loaded with a job. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_WINDOW (inlay_window_get_type ())
G_DECLARE_FINAL_TYPE (InlayWindow, inlay_window, INLAY, WINDOW, AdwApplicationWindow)

InlayWindow *inlay_window_new (GtkApplication *application);

InlayDocument *inlay_window_get_document (InlayWindow *self);
InlayOptimizer *inlay_window_get_optimizer (InlayWindow *self);

/* Closes it without asking, and leaves unsaved work to be recovered at the next start. */
void inlay_window_abandon (InlayWindow *self);
