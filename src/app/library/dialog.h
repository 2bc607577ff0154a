/* The stock library, edited in the same grid as a job's stock. Closing the dialog saves it. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"

void inlay_library_present (GtkWindow *parent, InlayDocument *document);
