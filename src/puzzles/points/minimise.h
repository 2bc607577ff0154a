/* Local minimisation by L-BFGS, within a budget. */

#pragma once

#include "engine/stop.h"
#include "model/plan.h"

typedef struct
{
  /* Returns the value at `at` and writes the gradient. Where `at` is not allowed, it returns
   * INFINITY. */
  double (*evaluate) (gpointer data, const InlayPoint *at, InlayPoint *gradient);
  gpointer data;
  guint n_points;
  double first_step; /* The first move tried has this length. */
  double tolerance;  /* A gradient of at most this length counts as zero. */
  guint max_evaluations;
  const InlayStop *stop;
} InlayMinimisation;

typedef struct
{
  double value;
  guint evaluations;
  gboolean converged; /* It is FALSE if the evaluations or the time ran out. */
} InlayMinimum;

/* Moves `at`, which must be allowed, to an allowed place that is no worse. */
InlayMinimum inlay_minimise (const InlayMinimisation *task, InlayPoint *at);
