/* The offer to bring back the work of a process that was killed. */

#pragma once

#include "app/window/window.h"

/* Does nothing if there is no such work. */
void inlay_window_offer_recovery (InlayWindow *window);
