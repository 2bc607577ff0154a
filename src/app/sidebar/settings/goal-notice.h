/* The notice that a fill job's goal does not use the values of its pieces as they were entered. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

/* The notice follows the document, and is hidden while there is nothing to say. */
GtkWidget *inlay_goal_notice_new (InlayDocument *document);
