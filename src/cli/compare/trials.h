/* The runs of one configuration of inlay-cli compare, and their statistics. */

#pragma once

#include "cli/compare/configurations.h"
#include "render/chart/chart.h"

typedef struct
{
  const InlayJob *job;
  InlayRunOptions options; /* They hold the first seed. */
  guint n_seeds;
  gint64 time_limit;       /* Each run may take this many microseconds; below 0 is no limit. */
  double target;           /* A run ends once it is this good; NAN is no target. */
  gboolean by_generations; /* The curves run along generations instead of evaluations. */
} InlayExperiment;

typedef struct
{
  const InlayConfiguration *configuration;
  GArray *scores; /* It holds the result of each run, as a double. */
  double best, mean;
  double bound; /* It is NAN if unknown. */
  /* These are means over the runs. `found_at` is the generation that brought a run's result. */
  double found_at, evaluations, cpu_seconds;
  GArray *curve; /* It holds the mean of the best score so far, as InlaySample. */
} InlayTrials;

/* Makes the runs. If the experiment is cancelled, only the finished ones count, which may be none.
 */
InlayTrials *inlay_trials_run (const InlayExperiment *experiment,
                               const InlayConfiguration *configuration, GError **error);
void inlay_trials_free (InlayTrials *trials);

/* Returns TRUE if `score` is as good as `goal`, but for rounding. */
gboolean inlay_score_reaches (const InlayJob *job, double score, double goal);
