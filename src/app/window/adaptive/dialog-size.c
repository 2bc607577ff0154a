#include "app/window/adaptive/dialog-size.h"

/* This many pixels of the parent stay in view, so that the dialog is seen to be one. */
#define RIM 40
/* A dialog that is any smaller is of little use, so it may then cover its parent. */
#define MIN_WIDTH 780
#define MIN_HEIGHT 560

void
inlay_dialog_fit_to_parent (GtkWindow *dialog)
{
  int width, height, room_across, room_down;

  gtk_window_get_default_size (dialog, &width, &height);
  gtk_window_get_default_size (gtk_window_get_transient_for (dialog), &room_across, &room_down);
  gtk_window_set_default_size (dialog, MIN (width, MAX (room_across - RIM, MIN_WIDTH)),
                               MIN (height, MAX (room_down - RIM, MIN_HEIGHT)));
}
