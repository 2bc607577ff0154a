/* Tells whether two true shapes keep their distance. It works on the lines and arcs themselves, and
 * no search uses it. */

#pragma once

#include "geometry/shape.h"

/* Shapes may miss a rule by this many nanometres, which no machine can tell. */
#define INLAY_SHAPE_TOLERANCE 1500

/* A solid is the inside or the outside of a shape, prepared for many tests. */
typedef struct InlaySolid InlaySolid;

typedef enum
{
  INLAY_CLEARANCE_KEPT,
  INLAY_CLEARANCE_TOO_SMALL,
  INLAY_CLEARANCE_OVERLAP,
} InlayClearance;

/* Makes the solid that a shape fills. */
InlaySolid *inlay_solid_new (InlayShape *shape);
/* Makes the solid of everything but a shape: what is around it, and in its holes. */
InlaySolid *inlay_solid_new_outside (InlayShape *shape);
void inlay_solid_free (InlaySolid *solid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySolid, inlay_solid_free)

/* Tells whether two solids are at least `gap` apart. With a gap of 0 they may touch. */
InlayClearance inlay_solids_measure (const InlaySolid *a, const InlaySolid *b, double gap);
