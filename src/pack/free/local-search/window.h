/* A part of a sheet that is packed afresh, and the way round in which the beam search sees it. */

#pragma once

#include "pack/free/beam/task.h"
#include "pack/free/local-search/draft.h"

typedef struct
{
  guint sheet;
  InlayBox cut;        /* the pieces that overlap it are lifted */
  InlayBox box;        /* it holds the cut and those pieces */
  guint up;            /* the axis along which the skyline rises */
  gboolean flipped[2]; /* by axis: whether the beam measures from the box's high side */
  guint shift;         /* the beam's unit is 2 to this power, in boxes too large for 32 bits */
  double room;         /* the area of the box that other pieces leave */
  guint n_obstacles;
  InlayObstacle obstacles[INLAY_BEAM_MAX_OBSTACLES];
} InlayWindow;

/* Chooses a cut with room for about `n_pieces` and a way round, which may slide the sheet's pieces.
 * Returns the work done. */
guint64 inlay_window_choose (InlayWindow *window, InlayDraft *draft, guint sheet, double n_pieces,
                             InlayRandom *random);
/* Works out the box and its obstacles from the cut. FALSE if there are too many. */
gboolean inlay_window_frame (InlayWindow *window, const InlayDraft *draft, InlayRandom *random);

/* The beam's view of the window, and of a type in it. */
void inlay_window_describe (const InlayWindow *window, InlayBeamTask *task);
void inlay_window_measure (const InlayWindow *window, const InlayPackType *type,
                           InlayBeamKind *kind);
/* Where a placement of the beam lies on the sheet. */
InlayPackItem inlay_window_item (const InlayWindow *window, const InlayPackProblem *problem,
                                 guint type, const InlayBeamPlacement *placement);
