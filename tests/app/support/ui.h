/* Drives the real application, which runs in the test's own process on a display of its own.
 * Keys and the pointer come from outside, through xdotool and the X server. Each call that sends
 * input returns when the application has handled it and drawn a frame. */

#pragma once

#include "app/support/display.h"
#include "app/window/window.h"

/* Replaces g_test_init(). It starts the display and the application, with animations off. */
void ui_init (int *argc, char ***argv);
/* Replaces g_test_run(). */
int ui_run (void);

/* Opens a 1280 × 720 window on the job, or on the first screen if it is NULL. `plan` may be
 * NULL. */
InlayWindow *ui_open (InlayJob *job, InlayPlan *plan);
/* Destroys it without a prompt. */
void ui_close (InlayWindow *window);

/* Runs the main loop until the condition holds, and fails after a generous time, or after
 * $INLAY_PATIENCE seconds. */
#define UI_WAIT(condition)                                                                         \
  do                                                                                               \
    {                                                                                              \
      gint64 ui_since = g_get_monotonic_time ();                                                   \
                                                                                                   \
      while (!(condition))                                                                         \
        ui_wait_more (ui_since, #condition, G_STRLOC);                                             \
    }                                                                                              \
  while (0)
void ui_wait_more (gint64 since, const char *condition, const char *place);
/* Waits until pending events are handled and a frame is drawn. */
void ui_settle (void);

/* Returns the dialog or window that the user would be typing into. */
GtkWindow *ui_top_window (void);

/* Starts the program itself on the same display, with its standard error piped. While the test has
 * no window of its own, keys go to the process that was last focused. */
GSubprocess *ui_spawn (const char *const *arguments);
void ui_focus_process (GSubprocess *process);

/* Presses keys, named as xdotool does and separated by spaces: "ctrl+z Tab Return". */
void ui_keys (const char *keys);
/* "\t" is Tab and "\n" is Enter. */
void ui_type (const char *text);

/* Moves the pointer to a point in the widget's own coordinates. */
void ui_move (GtkWidget *widget, double x, double y);
/* Presses a button of the pointer. Button 1 is the primary one, and 4 and 5 scroll. */
void ui_press (int button);
void ui_release (int button);
void ui_click_at (GtkWidget *widget, double x, double y);
void ui_click (GtkWidget *widget);
void ui_drag (GtkWidget *widget, double from_x, double from_y, double to_x, double to_y);

/* Returns the first visible widget of this type at or below `root`, or NULL. */
GtkWidget *ui_find_type (gpointer root, GType type);
/* Returns the first visible widget with this id in its template, or NULL. */
GtkWidget *ui_find_id (gpointer root, const char *id);
/* Returns the first visible label that contains this text, or widget whose tooltip does, or
 * NULL. */
GtkWidget *ui_find_text (gpointer root, const char *text);
/* Waits until there is a widget with this id, and returns it. */
GtkWidget *ui_wait_for_id (gpointer root, const char *id);
/* Waits until there is a widget with this text, and returns it. */
GtkWidget *ui_wait_for_text (gpointer root, const char *text);

/* Waits for a file chooser, types the path into it and presses Enter. */
void ui_enter_path (const char *path);
/* Enters the path, and waits until the chooser has closed. */
void ui_choose_file (const char *path);
/* Waits for the list of a drop-down to open, and chooses its last item by keyboard. */
void ui_choose_last_item (InlayWindow *window);
/* Waits for a message dialog, and clicks the button with this label (without its underscore). */
void ui_answer (const char *label);

/* Presses Ctrl+Enter, and waits until the search has ended by itself. */
void ui_optimize (InlayWindow *window);
/* Presses Ctrl+S, names a file if asked, and returns what the file holds. `plan` may be NULL. */
InlayJob *ui_save (InlayWindow *window, InlayPlan **plan);

/* Writes NAME.png into the folder that $INLAY_SCREENSHOTS names, if it is set. */
void ui_screenshot (const char *name);
