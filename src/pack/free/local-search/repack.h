/* A repacking removes the pieces from a few windows and refills the windows, one after another,
 * from those pieces and the pool. It can pause, and it changes the draft only when it is
 * applied. */

#pragma once

#include "pack/free/local-search/window.h"

#define INLAY_REPACK_MAX_WINDOWS 3

typedef struct
{
  InlayRepackWindow windows[INLAY_REPACK_MAX_WINDOWS];
  guint n_windows;

  /* Placing a copy of each type counts for this much. */
  const double *adjusted_values;
  /* The values vary at random by this share in all windows but the last. */
  double value_noise;
  /* At least this many of the pool's types are tried. */
  guint sample;
  /* The beam keeps this many partial layouts. */
  guint width;
  InlayBeamWeights weights;
} InlayRepackRequest;

typedef struct InlayRepack InlayRepack;

/* `vectorised` allows AVX2, which changes no result. */
InlayRepack *inlay_repack_new (const InlayPackProblem *problem, gboolean vectorised);
void inlay_repack_free (InlayRepack *repack);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayRepack, inlay_repack_free)

/* Starts on a request whose windows lie on different sheets. The request and the draft must not
 * change until the repacking is over or another starts. Returns FALSE if a window holds too
 * much. */
gboolean inlay_repack_start (InlayRepack *repack, InlayRepackRequest *request,
                             const InlayDraft *draft, InlayRandom *random, guint64 *work);
/* Goes on until `work` reaches `until`, and returns whether the repacking is over. */
gboolean inlay_repack_advance (InlayRepack *repack, InlayRandom *random, guint64 *work,
                               guint64 until);

/* Returns whether a finished repacking placed at least the adjusted value that it removed. */
gboolean inlay_repack_succeeded (const InlayRepack *repack);
/* Returns what a finished repacking would add to the draft's value. */
double inlay_repack_gain (const InlayRepack *repack);
/* Returns the placements that were made. They are valid until the next start. */
const InlayPackPlacement *inlay_repack_placements (const InlayRepack *repack, guint *n_placements);
/* Replaces the pieces in the windows with those that were placed. */
void inlay_repack_apply (const InlayRepack *repack, InlayDraft *draft);
