/* Overlap minimisation by guided local search. It can be paused after any move. */

#pragma once

#include "pack/nest/local/draft.h"

typedef enum
{
  INLAY_NEST_PAUSED,
  INLAY_NEST_SEPARATED, /* Nothing overlaps. */
  INLAY_NEST_GAVE_UP,   /* The draft is as it was when it overlapped least. */
} InlayNestOutcome;

typedef struct
{
  InlayNestDraft *draft;
  GArray *queue;     /* These items have yet to move in this sweep. */
  GArray *least;     /* These are the InlayNestItem as they lay at `least_loss`. */
  double least_loss; /* This is the least total loss so far. */
  double round_loss; /* This was `least_loss` when the round began. */
  guint n_sweeps;
  guint patience, n_idle_sweeps;
  guint max_idle_rounds, n_idle_rounds;
} InlayNestSeparator;

/* The separator owns a draft of its own. */
InlayNestSeparator *inlay_nest_separator_new (InlayNestEvaluator *evaluator);
void inlay_nest_separator_free (InlayNestSeparator *separator);
/* Starts on the draft as it is now. A round ends after `patience` sweeps without a gain, and the
 * search after `max_idle_rounds` rounds without one. */
void inlay_nest_separator_start (InlayNestSeparator *separator, guint patience,
                                 guint max_idle_rounds);
/* Goes on until the evaluator's work reaches `limit`. */
InlayNestOutcome inlay_nest_separator_run (InlayNestSeparator *separator, InlayRandom *random,
                                           guint64 limit);
