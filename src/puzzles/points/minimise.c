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
} Walk;

static void
move_to (const Walk *walk, const double *move, InlayPoint *at)
{
  double step = walk->task->first_step;

  for (guint i = 0; i < walk->task->n_points; i++)
    at[i] = (InlayPoint){ walk->start[i].x + step * move[2 * i],
                          walk->start[i].y + step * move[2 * i + 1] };
}

static double
evaluate (void *data, const double *move, double *gradient, int n_values, double step)
{
  Walk *walk = data;

  walk->result.evaluations++;
  move_to (walk, move, walk->trial);
  /* Dividing the value by the step leaves the gradient as it is. */
  return walk->task->evaluate (walk->task->data, walk->trial, (InlayPoint *) gradient)
         / walk->task->first_step;
}

static int
should_end (void *data, const double *move, const double *gradient, double value,
            double move_length, double gradient_length, double step, int n_values, int iteration,
            int n_trials)
{
  Walk *walk = data;

  if (gradient_length <= walk->task->tolerance)
    return TRUE;
  walk->points_unpolled += walk->task->n_points;
  if (walk->points_unpolled >= POINTS_BETWEEN_POLLS)
    {
      walk->points_unpolled = 0;
      walk->result.converged = !inlay_stop_reached (walk->task->stop);
    }
  if (walk->result.evaluations >= walk->task->most_evaluations)
    walk->result.converged = FALSE;
  return !walk->result.converged;
}

InlayMinimum
inlay_minimise (const InlayMinimisation *task, InlayPoint *at)
{
  g_autofree InlayPoint *trial = g_new (InlayPoint, task->n_points);
  g_autofree double *move = g_new0 (double, 2 * task->n_points);
  Walk walk = { .task = task, .start = at, .trial = trial, .result.converged = TRUE };
  lbfgs_parameter_t parameters;

  lbfgs_parameter_init (&parameters);
  parameters.m = MEMORY;
  parameters.epsilon = 0;
  /* The default search interpolates, which an infinite value would spoil. */
  parameters.linesearch = LBFGS_LINESEARCH_BACKTRACKING_WOLFE;
  parameters.max_linesearch = MAX_HALVINGS;
  /* Whatever the status, `move` is the last step that was accepted. */
  lbfgs ((int) (2 * task->n_points), move, NULL, evaluate, should_end, &walk, &parameters);

  move_to (&walk, move, at);
  walk.result.value = task->evaluate (task->data, at, trial);
  return walk.result;
}
