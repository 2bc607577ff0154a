/* The lists and settings of a job, in pages that depend on its kind.
 *
 * Signal: wanted (void), before a key or command moves the focus into a sidebar that may be
 * hidden. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

#define INLAY_TYPE_SIDEBAR (inlay_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (InlaySidebar, inlay_sidebar, INLAY, SIDEBAR, GtkBox)

GtkWidget *inlay_sidebar_new (InlayDocument *document);
/* Makes the keys for the pages and the search work anywhere in the window. They belong to `parent`,
 * an ancestor that stays in sight while the sidebar is hidden. */
void inlay_sidebar_add_shortcuts (InlaySidebar *self, GtkWidget *parent);
/* Commits what is being typed. Call it before the job is saved, solved or exported. */
void inlay_sidebar_commit_pending (InlaySidebar *self);
/* Puts the focus on the unfinished row or setting that should be finished first, if there is
 * one. */
void inlay_sidebar_show_unfinished (InlaySidebar *self);
