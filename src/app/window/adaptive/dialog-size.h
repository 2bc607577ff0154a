/* A dialog's size follows that of the window below it. */

#pragma once

#include <gtk/gtk.h>

/* Shrinks the dialog's default size until a rim of its parent shows around it. */
void inlay_dialog_fit_to_parent (GtkWindow *dialog);
