/* Completes a layout sheet by sheet, by placing true shapes as far to the left as they go. It can
 * be paused after any piece. */

#pragma once

#include "pack/nest/local/draft.h"

typedef struct
{
  InlayNestDraft *draft;   /* It holds the sheet that is being filled, if any. */
  InlayNestLayout *layout; /* It is NULL while the builder is idle. */
  guint *order;
  guint *taken; /* So many pieces of each type are in the draft. */
  guint next;   /* This index into `order` is tried next. */
  double noise;
  gboolean lattices;
  double max_x;      /* A roll ends here. */
  double mass, area; /* These are the sums over the draft. */
  double max_bulk;   /* No larger piece is tried on this sheet. */
} InlayNestBuilder;

InlayNestBuilder *inlay_nest_builder_new (InlayNestEvaluator *evaluator);
void inlay_nest_builder_free (InlayNestBuilder *builder);
/* Starts on a layout, which it takes over. `noise` varies the order and the stock, from 0 to about
 * 1. A roll is cut off at `max_x`. */
void inlay_nest_builder_start (InlayNestBuilder *builder, InlayNestLayout *layout, double noise,
                               gboolean lattices, double max_x, InlayRandom *random);
/* Goes on until the evaluator's work reaches `limit`. Returns the layout once it is complete. */
InlayNestLayout *inlay_nest_builder_run (InlayNestBuilder *builder, InlayRandom *random,
                                         guint64 limit);
