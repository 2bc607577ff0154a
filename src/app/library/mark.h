/* What a job does with the stock library, each as one undo step. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

/* Adds the library's sheets and offcuts of the job's materials to its stock. */
void inlay_library_use (GtkWindow *window, InlayDocument *document);
/* Says what marking the job as cut would change in the library, and does it if the user agrees. */
void inlay_library_mark_as_cut (GtkWindow *window, InlayDocument *document);
/* Asks, and then takes back the mark with this fingerprint, and what it did to the library. */
void inlay_library_mark_as_not_cut (GtkWindow *window, InlayDocument *document, const char *cut_id);
/* Returns whether the job has pieces to cut from sheets. */
gboolean inlay_library_suits (const InlayJob *job);
