/* The runs of one entrant of inlay-cli compare, and what they come to. */

#pragma once

#include "cli/compare/entrants.h"
#include "render/chart/chart.h"

typedef struct
{
  const InlayJob *job;
  InlayRunOptions options; /* with the first seed */
  guint n_seeds;
  gint64 time_limit;       /* of each run, in microseconds; below 0 for none */
  double target;           /* a run ends once it is as good; NAN for none */
  gboolean by_generations; /* the x of the curves, instead of evaluations */
} InlayExperiment;

typedef struct
{
  const InlayEntrant *entrant;
  GArray *scores; /* double, the result of each run */
  double best, mean;
  double bound; /* NAN if unknown */
  /* Means over the runs. `found_at` is the generation that brought a run's result. */
  double found_at, evaluations, cpu_seconds;
  GArray *curve; /* InlaySample: the mean over the runs of the best so far */
} InlayTrials;

/* If the experiment is cancelled, only the runs that were over by then count: maybe none. */
InlayTrials *inlay_trials_run (const InlayExperiment *experiment, const InlayEntrant *entrant,
                               GError **error);
void inlay_trials_free (InlayTrials *trials);

/* Whether `score` is as good as `goal`, but for rounding. */
gboolean inlay_score_reaches (const InlayJob *job, double score, double goal);
