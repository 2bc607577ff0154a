/* The actions win.undo and win.redo. */

#pragma once

#include "app/window/window.h"

void inlay_window_add_undo_actions (InlayWindow *window);
