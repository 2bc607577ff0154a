/* Replays a finished search: it shows plans from the timeline in turn, over a few seconds. The
 * document's own plan stays as it is. It emits "changed" when it starts, moves on or ends, and
 * whenever the optimizer does. */

#pragma once

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_PLAYBACK (inlay_playback_get_type ())
G_DECLARE_FINAL_TYPE (InlayPlayback, inlay_playback, INLAY, PLAYBACK, GObject)

InlayPlayback *inlay_playback_new (InlayOptimizer *optimizer);

/* Tells whether a search is over, and has improved on its first plan. */
gboolean inlay_playback_is_possible (InlayPlayback *self);
gboolean inlay_playback_is_playing (InlayPlayback *self);
/* Starts from the first plan, or stops and shows the document's plan again. */
void inlay_playback_set_playing (InlayPlayback *self, gboolean playing);
