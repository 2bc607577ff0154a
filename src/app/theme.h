/* Light and dark, for widgets that draw themselves. */

#pragma once

#include <gtk/gtk.h>

#include "render/style.h"

const InlayStyle *inlay_theme_style (void);
void inlay_theme_redraw_on_change (GtkWidget *widget);

/* Loads the style sheets, and follows the user's choice of light or dark from then on. */
void inlay_theme_init (void);
