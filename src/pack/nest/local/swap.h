/* Lets two pieces of about the same size change places. Single moves seldom get there, since the
 * first piece would have to lie on top of the second. */

#pragma once

#include "pack/nest/local/draft.h"

/* Tries a few partners for the lifted item. If both pieces together then have a weighted loss below
 * `limit`, it puts them down and returns TRUE. */
gboolean inlay_nest_swap (InlayNestDraft *draft, guint item, double limit, InlayRandom *random);
