/* win.stock-library, win.use-stock-library and win.mark-as-cut. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

void inlay_library_add_actions (GtkApplicationWindow *window, InlayDocument *document);
