/* A bar above the drawing that says something about the job, with a button that acts on it. */

#pragma once

#include <gtk/gtk.h>

typedef struct
{
  GtkWidget *bar; /* owns the others */
  GtkLabel *label;
  GtkWidget *button;
} InlayNotice;

/* Makes the widgets, with the bar hidden. */
InlayNotice inlay_notice_new (const char *icon_name, const char *button_label);
/* Shows the bar with this plain text, or hides it if that is NULL. */
void inlay_notice_set_text (const InlayNotice *notice, const char *text);
