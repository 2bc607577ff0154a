/* The window's actions for exports, printing and the view at the saw. */

#pragma once

#include "app/window/window.h"

/* Adds the actions, with one win.export-NAME for each format of export/formats.h. */
void inlay_window_add_output_actions (InlayWindow *window);
