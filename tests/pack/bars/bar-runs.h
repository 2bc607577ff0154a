/* These functions make jobs of bars and search them. Lengths are in millimetres. */

#pragma once

#include "engine/random.h"
#include "model/plan.h"

InlayJob *bar_job_new (InlayGoal goal, double kerf);
InlayStock *bar_job_add_stock (InlayJob *job, double length, double cost, guint quantity);
InlayPiece *bar_job_add_piece (InlayJob *job, double length, guint quantity);
void bar_stock_add_knot (InlayStock *stock, double x, double length);
/* Returns a job with random prices, limits, offcuts, trims, knots and masses. Bars are from `scale`
 * to twice that long, and no more than `max_bars` of a limited row are to hand. */
InlayJob *bar_job_new_random (InlayRandom *random, guint n_pieces, guint scale, guint max_bars);

typedef struct
{
  guint64 seed;
  /* The run ends after this many generations, or sooner if it is done. */
  guint64 generations;
  /* These are ignored if they are 0 or NULL. */
  guint threads;
  double seconds;
  const char *setting;
  const InlayPlan *start;
} BarRunOptions;

typedef struct
{
  InlayPlan *plan;
  double score, bound;
  gboolean is_done;
} BarRun;

/* Searches the job, and asserts that the plans of the champion and of one member are valid. */
BarRun bar_run (const InlayJob *job, BarRunOptions options);
void bar_run_clear (BarRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BarRun, bar_run_clear)
