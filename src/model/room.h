/* Whether empty stock has room for a rectangle. */

#pragma once

#include "model/job.h"

/* Tells whether a rectangle of this size, not turned, fits somewhere between the trim and the
 * defects. On a bar only the length counts. */
gboolean inlay_stock_has_room (const InlayStock *stock, InlayLength length, InlayLength width);
