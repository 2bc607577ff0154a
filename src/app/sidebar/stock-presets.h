/* Standard sizes of stock, and the user's own from earlier jobs, behind one button. */

#pragma once

#include "app/sidebar/list-pane.h"

void inlay_stock_presets_add (InlayListPane *pane);
