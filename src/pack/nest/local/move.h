/* Finding a better place for one piece of a draft. */

#pragma once

#include "pack/nest/local/draft.h"

/* Returns one of the main poses of a type, which must have one. */
guint inlay_nest_random_pose (const InlayNestType *type, InlayRandom *random);
/* Moves an item to the place with the least weighted overlap that it finds. */
void inlay_nest_move (InlayNestDraft *draft, guint item, InlayRandom *random);
/* Adds a piece where it overlaps least. Returns FALSE if it is too large for the sheet. */
gboolean inlay_nest_insert (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random);
/* Adds a piece at a free place, as far to the left as it finds one, and says whether it did. */
gboolean inlay_nest_place (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random);
