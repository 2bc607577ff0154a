/* Local minimisation by L-BFGS, within a budget. */

#pragma once

#include "engine/stop.h"
#include "model/plan.h"

typedef struct
{
  /* The value and gradient at `at`; INFINITY, with any gradient, where it is not allowed. */
  double (*evaluate) (gpointer data, const InlayPoint *at, InlayPoint *gradient);
  gpointer data;
  guint n_points;
  double first_step; /* the length of the first move tried */
  double tolerance;  /* the length of a gradient that counts as none */
  guint most_evaluations;
  const InlayStop *stop;
} InlayMinimisation;

typedef struct
{
  double value;
  guint evaluations;
  gboolean converged; /* as against running out of evaluations or time */
} InlayMinimum;

/* Moves `at`, which must be allowed, to an allowed place that is no worse. */
InlayMinimum inlay_minimise (const InlayMinimisation *task, InlayPoint *at);
