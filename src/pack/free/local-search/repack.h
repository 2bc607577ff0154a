/* The mutation: lifts the pieces of a few windows and refills these, one after another, from those
 * pieces and the pool. It can pause, and the draft changes only if it succeeds. */

#pragma once

#include "pack/free/local-search/window.h"

#define INLAY_REPACK_MAX_WINDOWS 3

typedef struct
{
  InlayRepackWindow windows[INLAY_REPACK_MAX_WINDOWS];
  guint n_windows;

  const double *adjusted_values; /* by type: what placing a copy is worth */
  double value_noise;            /* how far prices stray at random in all windows but the last */
  guint sample;                  /* how many of the pool's types to try, at least */
  guint width;                   /* of the beam */
  InlayBeamWeights weights;
} InlayRepackRequest;

typedef struct InlayRepack InlayRepack;

InlayRepack *inlay_repack_new (const InlayPackProblem *problem, gboolean vectorised);
void inlay_repack_free (InlayRepack *repack);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayRepack, inlay_repack_free)

/* The order's windows have been chosen, on different sheets. The order and the draft must last, and
 * not change, until the mutation is over or another starts. FALSE if it is too large. */
gboolean inlay_repack_start (InlayRepack *repack, InlayRepackRequest *request,
                             const InlayDraft *draft, InlayRandom *random, guint64 *work);
/* Goes on until `work` reaches `until`, and says whether the mutation is over. */
gboolean inlay_repack_advance (InlayRepack *repack, InlayRandom *random, guint64 *work,
                               guint64 until);

/* Once it is over: whether the price of what is placed has held, and what it adds to the draft's
 * worth. */
gboolean inlay_repack_succeeded (const InlayRepack *repack);
double inlay_repack_gain (const InlayRepack *repack);
/* The pieces that it placed. They last until the next start. */
const InlayPackItem *inlay_repack_placements (const InlayRepack *repack, guint *n_placements);
void inlay_repack_apply (const InlayRepack *repack, InlayDraft *draft);
