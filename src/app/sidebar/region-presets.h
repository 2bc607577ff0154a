/* The ready-made regions, as a row of buttons over the list of corners. */

#pragma once

#include "app/sidebar/list-pane.h"

void inlay_region_presets_add (InlayListPane *pane);
