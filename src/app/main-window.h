/* Builds a main window from its frame and its features. No feature includes this. */

#pragma once

#include "app/window/window.h"

/* Returns a window on the first screen, which the caller presents. */
InlayWindow *inlay_main_window_new (GtkApplication *application);
