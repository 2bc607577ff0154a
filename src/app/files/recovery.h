/* The offer to bring back the work of a process that was killed. */

#pragma once

#include "app/window/window.h"

/* Asks whether to recover the orphaned backups, if there are any. */
void inlay_window_offer_recovery (InlayWindow *window);
