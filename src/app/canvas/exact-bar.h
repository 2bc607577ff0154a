/* The fields in which the size or the place of a desk's focus is typed. */

#pragma once

#include "app/canvas/view.h"

#define INLAY_TYPE_EXACT_BAR (inlay_exact_bar_get_type ())
G_DECLARE_FINAL_TYPE (InlayExactBar, inlay_exact_bar, INLAY, EXACT_BAR, GtkBox)

/* Hidden until it is opened. */
InlayExactBar *inlay_exact_bar_new (InlayCanvasView *stage);
/* Ends a drag that a number can make exact. `typed` replaces the first field, unless it is NULL.
 * Returns FALSE if there is nothing to type into. */
gboolean inlay_exact_bar_open (InlayExactBar *self, const char *typed);
