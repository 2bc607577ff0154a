/* A drop-down for the role of each pair of a layer and a colour.
 *
 * Signal: changed, when the user chooses a role. */

#pragma once

#include <gtk/gtk.h>

#include "io/import/drawing/parts/found.h"

#define INLAY_TYPE_DRAWING_LAYERS (inlay_drawing_layers_get_type ())
G_DECLARE_FINAL_TYPE (InlayDrawingLayers, inlay_drawing_layers, INLAY, DRAWING_LAYERS, GtkBox)

/* Lists each InlayFoundStyle. Later calls do nothing, since the drawings stay the same. */
void inlay_drawing_layers_show (InlayDrawingLayers *self, const GArray *styles);
/* Returns the user's choices, each an InlayRoleRule with interned strings. */
GArray *inlay_drawing_layers_get_rules (InlayDrawingLayers *self);
