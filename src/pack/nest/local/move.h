/* Finding a better place for one piece of a draft. */

#pragma once

#include "pack/nest/local/draft.h"

/* Moves an item to the place with the least weighted overlap that it finds. That may be the place
 * of another item, which then gets this one's. */
void inlay_nest_move (InlayNestDraft *draft, guint item, InlayRandom *random);
/* Adds a piece where it overlaps least. Returns FALSE if it is too large for the sheet. */
gboolean inlay_nest_insert (InlayNestDraft *draft, guint sheet, guint type, InlayRandom *random);
