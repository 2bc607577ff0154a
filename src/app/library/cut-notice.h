/* The notice that a job is marked as cut, with the button that takes the mark back. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

/* The notice follows the document, and is hidden while the job is not cut. */
GtkWidget *inlay_cut_notice_new (InlayDocument *document);
