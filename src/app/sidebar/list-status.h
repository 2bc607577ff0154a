/* The line under a grid. */

#pragma once

#include "app/grid/model/model.h"

/* What is wrong at or near the cursor's line, or elsewhere; or else a hint or a count. */
char *inlay_list_status (InlayGridModel *model, gsize view, guint cursor, InlayLineState *state);
