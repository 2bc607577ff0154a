/* The polish of one layout down to its local optimum. It goes in stages of rising precision, so
 * that a layout without promise can be dropped early and a large one can span generations. */

#pragma once

#include "puzzles/points/discs.h"

typedef enum
{
  INLAY_DESCENT_MOVING,  /* in the middle of a stage */
  INLAY_DESCENT_STAGED,  /* at the end of one, with a new outlook */
  INLAY_DESCENT_SETTLED, /* at the end of the last */
} InlayDescentStatus;

typedef struct
{
  const InlayPolygon *polygon;
  const InlayStop *stop;
  InlayPoint *points; /* the caller fills them before a descent begins */
  double outlook;     /* the cost that it is heading for, erring on the hopeful side */
  guint64 work;       /* of all descents, in distances computed */

  guint stage;
  guint evaluations; /* in this stage */
  InlayDiscs *discs; /* for spacing, like the rest */
  double radius;
  double softness; /* the usual overlap, in radii */
} InlayDescent;

InlayDescent *inlay_descent_new (const InlayPolygon *polygon, const InlayStop *stop);
void inlay_descent_free (InlayDescent *descent);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDescent, inlay_descent_free)

/* The points must be inside the polygon. Discs start with the given softness, at most 0.2. */
void inlay_descent_begin (InlayDescent *descent, double softness);
InlayDescentStatus inlay_descent_step (InlayDescent *descent);
