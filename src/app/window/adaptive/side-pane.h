/* The sidebar's place in a flap: its width, and the handle with which the user changes it. */

#pragma once

#include <adwaita.h>

#define INLAY_TYPE_SIDE_PANE (inlay_side_pane_get_type ())
G_DECLARE_FINAL_TYPE (InlaySidePane, inlay_side_pane, INLAY, SIDE_PANE, GtkWidget)

/* Makes the sidebar the flap's own, and gives the flap a separator that can be dragged. */
void inlay_side_pane_install (AdwFlap *flap, GtkWidget *sidebar);
