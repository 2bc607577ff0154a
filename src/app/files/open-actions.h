/* The ways in which the user asks for another job. Each asks before it replaces unsaved work. */

#pragma once

#include "app/window/window.h"

/* Adds win.new, win.open, win.open-file and win.open-example, and accepts dropped files and text.
 */
void inlay_window_add_open_actions (InlayWindow *window);
