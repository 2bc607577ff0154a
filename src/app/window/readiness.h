/* Actions that make or use a plan ask first if the job has unfinished rows, or the plan is out of
 * date. One table says which actions do, so that none of them has to remember it. */

#pragma once

#include "app/window/window.h"

/* Puts the questions in front of those actions, which the window must have already. It also adds
 * the action "discard-unfinished". */
void inlay_window_add_readiness_checks (InlayWindow *window);
