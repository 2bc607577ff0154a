/* A button under the list of pieces that offers a bar for a piece that has none. */

#pragma once

#include "app/sidebar/list-pane.h"

void inlay_bar_offer_add (InlayListPane *pieces);
