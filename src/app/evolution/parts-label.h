/* A label for a list of parts such as "5 sheets · 83 % used", which may take two lines. */

#pragma once

#include <gtk/gtk.h>

/* Sets the text and the tooltip, unless the label has this text already. A line breaks only between
 * parts, so that no figure is parted from its words. */
void inlay_label_set_parts (GtkLabel *label, const char *text);
