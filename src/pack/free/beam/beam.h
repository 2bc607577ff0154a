/* Fills a window by beam search: it keeps the most promising partial layouts of each number of
 * pieces, and extends each in the narrowest valley of its skyline. */

#pragma once

#include "engine/random.h"
#include "pack/free/beam/task.h"

typedef struct InlayBeam InlayBeam;

/* Allocates all the memory that its searches will need. `vectorised` allows AVX2. */
InlayBeam *inlay_beam_new (gboolean vectorised);
void inlay_beam_free (InlayBeam *beam);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBeam, inlay_beam_free)

/* The task's arrays must last until the search is over. */
void inlay_beam_start (InlayBeam *beam, const InlayBeamTask *task, InlayRandom *random);
/* Searches on, adding to `work` until that reaches `until`, and says whether the search is over.
 * A unit of work takes about a nanosecond. */
gboolean inlay_beam_advance (InlayBeam *beam, guint64 *work, guint64 until);
/* Writes the best layout found and returns its number of pieces. Returns 0 if no layout has the
 * value that the task needs. */
guint inlay_beam_result (const InlayBeam *beam, InlayBeamPlacement *placements);
