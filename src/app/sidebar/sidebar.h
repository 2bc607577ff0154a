/* The lists and settings of a job, in pages that depend on its kind. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

#define INLAY_TYPE_SIDEBAR (inlay_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (InlaySidebar, inlay_sidebar, INLAY, SIDEBAR, GtkBox)

GtkWidget *inlay_sidebar_new (InlayDocument *document);
/* Commits what is being typed. Call it before the job is saved, solved or exported. */
void inlay_sidebar_commit_pending (InlaySidebar *self);
/* Puts the focus on the unfinished row or setting that should be finished first, if there is
 * one. */
void inlay_sidebar_show_unfinished (InlaySidebar *self);
