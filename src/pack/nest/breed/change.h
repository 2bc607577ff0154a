/* One attempt to improve a layout of sheets. It opens a few of them, makes a change that causes
 * overlaps, and succeeds if those can be removed. */

#pragma once

#include "pack/nest/local/draft.h"

typedef struct
{
  InlayNestLayout *rest; /* This is the layout without the sheets that are open. */
  InlayNestSheet *donor; /* This is what remains of the sheet that gave a piece, or NULL. */
  guint evicted[2];      /* These types were taken out to make room, and go to the donor. */
  guint n_evicted;
} InlayNestChange;

/* Chooses a change and sets the draft up for it. Returns FALSE if it is hopeless. */
gboolean inlay_nest_change_start (InlayNestChange *change, InlayNestDraft *draft,
                                  const InlayNestLayout *layout, InlayRandom *random);
/* Returns the changed layout once the draft is free of overlaps, or NULL if the evicted pieces find
 * no place. The draft is used up. */
InlayNestLayout *inlay_nest_change_finish (InlayNestChange *change, InlayNestDraft *draft,
                                           InlayRandom *random);
void inlay_nest_change_clear (InlayNestChange *change);
