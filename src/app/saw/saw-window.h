/* Steps through a plan's cuts, large enough to read from the saw. */

#pragma once

#include <adwaita.h>

#include "app/document/document.h"

#define INLAY_TYPE_SAW_WINDOW (inlay_saw_window_get_type ())
G_DECLARE_FINAL_TYPE (InlaySawWindow, inlay_saw_window, INLAY, SAW_WINDOW, AdwWindow)

/* For the document's plan. While that stays the same, it opens at the cut where it was closed. */
void inlay_saw_window_show (GtkWindow *parent, InlayDocument *document);
