/* The local search that takes one layout to its local optimum. It has stages of rising precision,
 * so that a poor layout can be dropped early and a large one can span generations. */

#pragma once

#include "puzzles/points/discs.h"

typedef enum
{
  INLAY_DESCENT_RUNNING,    /* The current stage needs more steps. */
  INLAY_DESCENT_STAGE_DONE, /* A stage has ended, and there is a new estimate. */
  INLAY_DESCENT_CONVERGED,  /* The last stage has ended. */
} InlayDescentStatus;

typedef struct
{
  const InlayPolygon *polygon;
  const InlayStop *stop;
  InlayPoint *points; /* The caller fills these before a descent begins. */
  double estimate;    /* The final cost is not expected to be lower than this. */
  guint64 work;       /* This counts the distances computed in all descents. */

  guint stage;
  guint evaluations; /* This counts those of the current stage. */
  InlayDiscs *discs; /* It is NULL unless the objective is the spacing. */
  double radius;     /* The discs have this radius now. */
  double softness;   /* The discs usually overlap by this share of their radius. */
} InlayDescent;

/* `polygon` and `stop` must outlive the descent. */
InlayDescent *inlay_descent_new (const InlayPolygon *polygon, const InlayStop *stop);
void inlay_descent_free (InlayDescent *descent);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDescent, inlay_descent_free)

/* Starts from `points`, which must be inside the polygon. `softness` may be at most 0.2. */
void inlay_descent_begin (InlayDescent *descent, double softness);
/* Moves the points for a bounded amount of work. */
InlayDescentStatus inlay_descent_step (InlayDescent *descent);
