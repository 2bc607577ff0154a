/* The commands for the list of pieces, as the action group "pieces" of its pane. */

#pragma once

#include "app/sidebar/list-pane.h"

void inlay_piece_actions_add (InlayListPane *pane);
