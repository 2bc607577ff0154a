/* A part of a sheet that is packed afresh, and the way round in which the beam search sees it. */

#pragma once

#include "pack/free/beam/task.h"
#include "pack/free/local-search/draft.h"

typedef struct
{
  guint sheet;
  InlayPackBox region; /* the pieces that overlap it are lifted */
  InlayPackBox box;    /* it holds the cut and those pieces */
  guint up;            /* the axis along which the skyline rises */
  gboolean flipped[2]; /* by axis: whether the beam measures from the box's high side */
  guint shift;         /* the beam's unit is 2 to this power, in boxes too large for 32 bits */
  double room;         /* the area of the box that other pieces leave */
  guint n_obstacles;
  InlayBeamObstacle obstacles[INLAY_BEAM_MAX_OBSTACLES];
} InlayRepackWindow;

/* Chooses a cut with room for about `n_pieces` and a way round, which may slide the sheet's pieces.
 * Returns the work done. */
guint64 inlay_repack_window_choose (InlayRepackWindow *window, InlayDraft *draft, guint sheet,
                                    double n_pieces, InlayRandom *random);
/* Works out the box and its obstacles from the cut. FALSE if there are too many. */
gboolean inlay_repack_window_frame (InlayRepackWindow *window, const InlayDraft *draft,
                                    InlayRandom *random);

/* The beam's view of the window, and of a type in it. */
void inlay_repack_window_describe (const InlayRepackWindow *window, InlayBeamTask *task);
void inlay_repack_window_measure (const InlayRepackWindow *window, const InlayPackType *type,
                                  InlayBeamType *beam_type);
/* Where a placement of the beam lies on the sheet. */
InlayPackItem inlay_repack_window_placement (const InlayRepackWindow *window,
                                             const InlayPackProblem *problem, guint type,
                                             const InlayBeamPlacement *result);
