/* A table of the coordinates of a plan's points. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

/* Makes a table that follows the document's shown plan. */
GtkWidget *inlay_point_table_new (InlayDocument *document);
