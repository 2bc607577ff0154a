/* Materials are solved apart, so a fill job's one mass limit has to be shared out among them. */

#pragma once

#include "solve/part.h"

/* Lowers each InlayPart's limit so that together they keep the one that each has now. Returns
 * whether that may rule out the best plan. */
gboolean inlay_parts_share_mass (const GPtrArray *parts);
