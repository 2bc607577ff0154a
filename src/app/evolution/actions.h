/* The window's actions for searching and for watching a search. */

#pragma once

#include "app/evolution/panel.h"
#include "app/window/window.h"

void inlay_window_add_evolution_actions (InlayWindow *window, InlayEvolutionPanel *panel);
