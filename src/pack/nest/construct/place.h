/* Places one piece without overlap, as far to the left as it goes. */

#pragma once

#include "pack/nest/local/draft.h"

/* Adds a piece at the leftmost free place that it finds, and says whether it found one. */
gboolean inlay_nest_place (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random);
