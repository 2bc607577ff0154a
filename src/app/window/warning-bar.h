/* Shows the job's warnings above the drawing, and how many sheets its plan is short of. */

#pragma once

#include <adwaita.h>

#include "app/document/document.h"

#define INLAY_TYPE_WARNING_BAR (inlay_warning_bar_get_type ())
G_DECLARE_FINAL_TYPE (InlayWarningBar, inlay_warning_bar, INLAY, WARNING_BAR, AdwBin)

/* Makes a bar that follows the document, and is hidden while it has nothing to say. */
GtkWidget *inlay_warning_bar_new (InlayDocument *document);
