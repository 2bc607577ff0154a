/* The line under a grid. */

#pragma once

#include "app/grid/model/model.h"

/* Returns the fault nearest to the cursor's line. If there is none, it returns a hint or a
 * count. */
char *inlay_list_status (InlayGridModel *model, gsize view, guint cursor, InlayLineState *state);
