/* Opens files in a window, and asks before that replaces unsaved work. Files are read on other
 * threads, and only the last that a window was asked for is opened. */

#pragma once

#include "app/window/window.h"

/* Replaces the job with an empty one, without asking. For NULL it is a job of sheets. */
void inlay_window_start_new_job (InlayWindow *window, const char *goal_name);
/* Tells whether the window has a job that pieces can be imported into. */
gboolean inlay_window_takes_pieces (InlayWindow *window);
/* Opens a job, or shows the preview of a table. */
void inlay_window_open_file (InlayWindow *window, GFile *file);
/* Opens the file in a window that has no job yet, and starts a search. A table without faults skips
 * the preview, and a modal dialog shows its doubts before the plan can be used. */
void inlay_window_open_and_optimize (InlayWindow *window, GFile *file);
/* Shows all the drawings among the files in one preview, and opens each other file in a window of
 * its own, starting with this one. Returns the last window. */
InlayWindow *inlay_window_open_files (InlayWindow *window, GFile *const *files, guint n_files,
                                      gboolean optimize);
