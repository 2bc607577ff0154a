/* A row that edits one parameter of the document's method. */

#pragma once

#include <adwaita.h>

#include "app/document/document.h"
#include "engine/settings.h"

#define INLAY_TYPE_PARAMETER_ROW (inlay_parameter_row_get_type ())
G_DECLARE_FINAL_TYPE (InlayParameterRow, inlay_parameter_row, INLAY, PARAMETER_ROW, AdwActionRow)

GtkWidget *inlay_parameter_row_new (InlayDocument *document, const InlayParameter *parameter,
                                    double value);
