/* Light and dark, for widgets that draw themselves. */

#pragma once

#include <gtk/gtk.h>

#include "render/style.h"

/* Returns the light or the dark style, whichever is in use. */
const InlayStyle *inlay_theme_style (void);
/* Redraws the widget whenever the theme changes between light and dark. */
void inlay_theme_redraw_on_change (GtkWidget *widget);

/* Loads the style sheets, and follows the user's choice of light or dark from then on. */
void inlay_theme_init (void);
