/* A window is a part of a sheet that is packed afresh. The beam search may see it turned or
 * mirrored. */

#pragma once

#include "pack/free/beam/task.h"
#include "pack/free/local-search/draft.h"

typedef struct
{
  guint sheet;
  /* The pieces that overlap the region are removed. */
  InlayPackBox region;
  /* The box encloses the region and the removed pieces. */
  InlayPackBox box;
  /* The skyline rises along this axis. */
  guint up;
  /* For each axis, this says whether the beam measures from the box's high side. */
  gboolean flipped[2];
  /* The beam's unit is 2 to this power, which is above 0 only in a box too large for 32 bits. */
  guint shift;
  /* The pieces that stay leave this much of the box's area. */
  double room;
  guint n_obstacles;
  InlayBeamObstacle obstacles[INLAY_BEAM_MAX_OBSTACLES];
} InlayRepackWindow;

/* Chooses a region with room for about `n_pieces`, and a direction to fill it in. This may slide
 * the sheet's pieces. Returns the work done. */
guint64 inlay_repack_window_choose (InlayRepackWindow *window, InlayDraft *draft, guint sheet,
                                    double n_pieces, InlayRandom *random);
/* Works out the box and its obstacles from the region. Returns FALSE if there are too many. */
gboolean inlay_repack_window_frame (InlayRepackWindow *window, const InlayDraft *draft,
                                    InlayRandom *random);

/* Sets the size, the room and the obstacles of the beam's task. */
void inlay_repack_window_describe (const InlayRepackWindow *window, InlayBeamTask *task);
/* Sets the size that a type has for the beam, and whether it may turn. */
void inlay_repack_window_measure (const InlayRepackWindow *window, const InlayPackType *type,
                                  InlayBeamType *beam_type);
/* Returns where a placement of the beam lies on the sheet. */
InlayPackPlacement inlay_repack_window_placement (const InlayRepackWindow *window,
                                                  const InlayPackProblem *problem, guint type,
                                                  const InlayBeamPlacement *result);
