/* The exact bar has the fields in which the user types the size or place of the focused object. */

#pragma once

#include "app/canvas/view.h"

#define INLAY_TYPE_EXACT_BAR (inlay_exact_bar_get_type ())
G_DECLARE_FINAL_TYPE (InlayExactBar, inlay_exact_bar, INLAY, EXACT_BAR, GtkBox)

/* Makes a bar that is hidden until it is opened. */
InlayExactBar *inlay_exact_bar_new (InlayCanvasView *view);
/* Shows the bar, after finishing a drag that takes numbers. `typed` replaces the text of the first
 * field, unless it is NULL. Returns FALSE if there is nothing to type into. */
gboolean inlay_exact_bar_open (InlayExactBar *self, const char *typed);
