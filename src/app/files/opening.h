/* The ways in which a job gets into a window. Each asks before it replaces unsaved work. */

#pragma once

#include "app/window/window.h"

/* `kind` is its name in files: "sheets", "roll" and so on. */
void inlay_window_open_new (InlayWindow *window, const char *kind);
void inlay_window_open_example (InlayWindow *window, const char *name);
/* A job, or a table, which gets a preview. */
void inlay_window_open_file (InlayWindow *window, GFile *file);
/* For a window that holds nothing yet. A table without faults skips the preview, and a modal
 * dialog shows its doubts before the plan can be used. */
void inlay_window_open_and_optimize (InlayWindow *window, GFile *file);
void inlay_window_choose_and_open (InlayWindow *window);

/* Lets files and text be dropped on the window. */
void inlay_window_accept_drops (InlayWindow *window);
