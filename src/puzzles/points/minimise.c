#include "puzzles/points/minimise.h"

#include <lbfgs.h>
#include <math.h>

/* Longer memories save fewer steps than they cost, as one evaluation is cheap. */
#define MEMORY 5
/* A step that is still refused after this many halvings is lost in rounding. */
#define MAX_HALVINGS 30
/* Reading the clock costs as much as a few points' share of an evaluation. */
#define POINTS_BETWEEN_POLLS 200

/* liblbfgs always tries a first step of length 1, so it is given the move from the start, in units
 * of the first step that suits. */
typedef struct
{
  const InlayMinimisation *task;
  InlayPoint *start, *trial;
  InlayMinimum result;
  guint points_unpolled;
} Minimiser;

static void
move_to (const Minimiser *minimiser, const double *move, InlayPoint *at)
{
  double step = minimiser->task->first_step;

  for (guint i = 0; i < minimiser->task->n_points; i++)
    at[i] = (InlayPoint){ minimiser->start[i].x + step * move[2 * i],
                          minimiser->start[i].y + step * move[2 * i + 1] };
}

static double
evaluate (void *data, const double *move, double *gradient, int n_values, double step)
{
  Minimiser *minimiser = data;

  minimiser->result.evaluations++;
  move_to (minimiser, move, minimiser->trial);
  /* Dividing the value by the step leaves the gradient as it is. */
  return minimiser->task->evaluate (minimiser->task->data, minimiser->trial,
                                    (InlayPoint *) gradient)
         / minimiser->task->first_step;
}

static int
should_end (void *data, const double *move, const double *gradient, double value,
            double move_length, double gradient_length, double step, int n_values, int iteration,
            int n_trials)
{
  Minimiser *minimiser = data;

  if (gradient_length <= minimiser->task->tolerance)
    return TRUE;
  minimiser->points_unpolled += minimiser->task->n_points;
  if (minimiser->points_unpolled >= POINTS_BETWEEN_POLLS)
    {
      minimiser->points_unpolled = 0;
      minimiser->result.converged = !inlay_stop_reached (minimiser->task->stop);
    }
  if (minimiser->result.evaluations >= minimiser->task->max_evaluations)
    minimiser->result.converged = FALSE;
  return !minimiser->result.converged;
}

InlayMinimum
inlay_minimise (const InlayMinimisation *task, InlayPoint *at)
{
  g_autofree InlayPoint *trial = g_new (InlayPoint, task->n_points);
  g_autofree double *move = g_new0 (double, 2 * task->n_points);
  Minimiser minimiser = { .task = task, .start = at, .trial = trial, .result.converged = TRUE };
  lbfgs_parameter_t parameters;

  lbfgs_parameter_init (&parameters);
  parameters.m = MEMORY;
  parameters.epsilon = 0;
  /* The default search interpolates, which an infinite value would spoil. */
  parameters.linesearch = LBFGS_LINESEARCH_BACKTRACKING_WOLFE;
  parameters.max_linesearch = MAX_HALVINGS;
  /* Whatever the status, `move` is the last step that was accepted. */
  lbfgs ((int) (2 * task->n_points), move, NULL, evaluate, should_end, &minimiser, &parameters);

  move_to (&minimiser, move, at);
  minimiser.result.value = task->evaluate (task->data, at, trial);
  return minimiser.result;
}
