/* The default search for rectangles that are sawn with edge-to-edge cuts. */

#pragma once

#include "engine/method.h"

InlaySearch inlay_guillotine_search_start (const InlaySearchInput *input);
