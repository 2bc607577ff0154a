/* The keys of a desk, and the "canvas" actions behind its buttons and its menu. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/state.h"

/* Returns whether the key means anything. */
gboolean inlay_desk_press_key (InlayDesk *desk, guint keyval, GdkModifierType state);

/* The desk must outlast them. */
GActionGroup *inlay_desk_actions_new (InlayDesk *desk);
void inlay_desk_update_actions (const InlayDesk *desk, GActionGroup *actions);
