/* The saw window steps through a plan's cuts, in text large enough to read from the saw. */

#pragma once

#include <adwaita.h>

#include "app/document/document.h"

#define INLAY_TYPE_SAW_WINDOW (inlay_saw_window_get_type ())
G_DECLARE_FINAL_TYPE (InlaySawWindow, inlay_saw_window, INLAY, SAW_WINDOW, AdwWindow)

/* Opens the window on the document's plan. While the plan stays the same, the window opens at the
 * cut where it was closed. */
void inlay_saw_window_show (GtkWindow *parent, InlayDocument *document);
