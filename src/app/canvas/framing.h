/* Which part of its scene a desk shows. */

#pragma once

#include "app/canvas/state.h"

/* The pixels that the scene is fitted into. */
InlayBox inlay_desk_window (const InlayDesk *desk);

void inlay_desk_show_all (InlayDesk *desk);
void inlay_desk_show_sheet (InlayDesk *desk, guint slot);
void inlay_desk_zoom (InlayDesk *desk, InlaySpot pixel, double factor, gboolean smoothly);
void inlay_desk_pan (InlayDesk *desk, double dx, double dy);
/* Brings a box of the scene, which lies on that slot or on INLAY_NONE, into view. */
void inlay_desk_reveal (InlayDesk *desk, InlayBox box, guint slot);

/* Keeps to the framing after the scene or the size has changed. */
void inlay_desk_reframe (InlayDesk *desk, gboolean smoothly);
/* Returns whether the camera has further to go. */
gboolean inlay_desk_advance_camera (InlayDesk *desk, double seconds);
