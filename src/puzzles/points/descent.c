#include "puzzles/points/descent.h"

#include <math.h>

#include "puzzles/points/measure.h"
#include "puzzles/points/minimise.h"

/* A step computes about this many distances, so that it fits into a generation. */
#define STEP_WORK 8e6
/* L-BFGS learns nothing about the curvature from fewer evaluations. */
#define MIN_STEP_EVALUATIONS 25
/* A stage that needs more evaluations than this is making next to no progress, and is ended. */
#define STAGE_EVALUATIONS(n_points) (400 + 10 * MIN (n_points, 300))
/* For each point, the bookkeeping of L-BFGS takes as long as this many distances. */
#define MINIMISER_WORK 8
/* The first move is this share of the usual gap between points. */
#define FIRST_STEP 0.1

/* The tolerance is relative to the usual force on a point. The margin is the share by which later
 * stages may still lower the potential. */
static const struct
{
  double tolerance, margin;
} potential_stages[] = { { 1e-3, 1e-5 }, { 1e-7, 0 } };

/* After each stage the softness is multiplied by `hardening`. The first stages harden the discs
 * gently, as they still change neighbours. The last leaves overlaps, and so an error in the radius,
 * of about 1e-11. */
static const struct
{
  double tolerance, hardening;
} spacing_stages[] = { { 1e-2, 0.15 }, { 3e-3, 0.1 },  { 1e-5, 0.03 },
                       { 1e-6, 1e-2 }, { 1e-5, 1e-3 }, { 1e-3, 0 } };

InlayDescent *
inlay_descent_new (const InlayPolygon *polygon, const InlayStop *stop)
{
  InlayDescent *descent = g_new0 (InlayDescent, 1);

  descent->polygon = polygon;
  descent->stop = stop;
  descent->points = g_new0 (InlayPoint, polygon->n_points + 1);
  if (polygon->measure == INLAY_POINTS_SPACING)
    descent->discs = inlay_discs_new (polygon);
  return descent;
}

void
inlay_descent_free (InlayDescent *descent)
{
  g_clear_pointer (&descent->discs, inlay_discs_free);
  g_free (descent->points);
  g_free (descent);
}

/* Returns the mean free radius of a few points, which one crowded pair does not upset. */
static double
mean_free_radius (const InlayPolygon *polygon, const InlayPoint *points)
{
  guint n_sampled = MIN (polygon->n_points, 16);
  double sum = 0;

  for (guint i = 0; i < n_sampled; i++)
    sum += inlay_polygon_free_radius_at (polygon, points, polygon->n_points, i, points[i]);
  return MIN (sum / n_sampled, 1 / sqrt (G_PI * polygon->n_points));
}

void
inlay_descent_begin (InlayDescent *descent, double softness)
{
  descent->stage = 0;
  descent->evaluations = 0;
  descent->softness = softness;
  descent->radius = mean_free_radius (descent->polygon, descent->points);
}

static InlayMinimum
minimise (InlayDescent *descent, InlayMinimisation *task, double evaluation_work)
{
  guint max = STAGE_EVALUATIONS (descent->polygon->n_points);
  InlayMinimum minimum;

  task->max_evaluations = (guint) CLAMP (STEP_WORK / evaluation_work, MIN_STEP_EVALUATIONS, max);
  task->stop = descent->stop;
  minimum = inlay_minimise (task, descent->points);
  descent->evaluations += minimum.evaluations;
  descent->work += (guint64) (minimum.evaluations + 4) * (task->n_points + 4) * MINIMISER_WORK;
  minimum.converged |= descent->evaluations >= max;
  return minimum;
}

static InlayDescentStatus
end_stage (InlayDescent *descent, guint n_stages)
{
  descent->evaluations = 0;
  return ++descent->stage == n_stages ? INLAY_DESCENT_CONVERGED : INLAY_DESCENT_STAGE_DONE;
}

static double
evaluate_potential (gpointer data, const InlayPoint *at, InlayPoint *gradient)
{
  const InlayDescent *descent = data;

  return inlay_polygon_potential (descent->polygon, at, gradient);
}

static InlayDescentStatus
step_potential (InlayDescent *descent)
{
  const InlayPolygon *polygon = descent->polygon;
  guint n = polygon->n_points;
  guint64 work = (guint64) n * (n / 2 + polygon->n_edges);
  double potential = inlay_polygon_potential (polygon, descent->points, NULL);
  InlayMinimisation task = {
    .evaluate = evaluate_potential,
    .data = descent,
    .n_points = n,
    .first_step = FIRST_STEP * descent->radius,
    .tolerance = potential_stages[descent->stage].tolerance * potential / n,
  };
  InlayMinimum minimum = minimise (descent, &task, (double) work);

  descent->work += work * (minimum.evaluations + 2);
  if (!minimum.converged)
    return INLAY_DESCENT_RUNNING;
  descent->estimate = minimum.value * (1 - potential_stages[descent->stage].margin);
  return end_stage (descent, G_N_ELEMENTS (potential_stages));
}

static InlayDescentStatus
step_spacing (InlayDescent *descent)
{
  guint n = descent->polygon->n_points;
  double overlap = descent->softness * descent->radius;
  /* A jammed packing has some 2.5 contacts for each disc, and each resists with 4 times its
   * overlap. */
  double pressure = 10 * n * overlap;
  InlayMinimisation task = {
    .evaluate = inlay_discs_energy,
    .data = descent->discs,
    .n_points = n + 1,
    .first_step = overlap * sqrt (n),
    .tolerance = spacing_stages[descent->stage].tolerance * overlap,
  };
  InlayMinimum minimum;
  InlayDiscsState state;

  descent->points[n] = (InlayPoint){ 0, 0 };
  inlay_discs_set_pressure (descent->discs, descent->radius, pressure);
  minimum = minimise (descent, &task, n * (MINIMISER_WORK + 4.0));
  state = inlay_discs_get_state (descent->discs);
  descent->work += inlay_discs_take_work (descent->discs);
  descent->radius = state.radius;
  if (!minimum.converged)
    return INLAY_DESCENT_RUNNING;

  /* While the contacts stay the same, the radius falls in a straight line with the pressure. */
  descent->estimate = 2 * state.square_overlaps / pressure - state.radius;
  descent->softness *= spacing_stages[descent->stage].hardening;
  return end_stage (descent, G_N_ELEMENTS (spacing_stages));
}

InlayDescentStatus
inlay_descent_step (InlayDescent *descent)
{
  return descent->discs != NULL ? step_spacing (descent) : step_potential (descent);
}
