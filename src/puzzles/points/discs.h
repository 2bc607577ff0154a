/* A smooth model of the spacing objective: elastic discs grow under a pressure until they jam.
 * Their energy is the sum of the squared overlaps less the pressure times the radius. As the
 * pressure falls, its minimum becomes a packing of rigid circles. */

#pragma once

#include "puzzles/points/polygon.h"

typedef struct InlayDiscs InlayDiscs;

typedef struct
{
  double radius;
  double square_overlaps;
} InlayDiscsState;

InlayDiscs *inlay_discs_new (const InlayPolygon *polygon);
void inlay_discs_free (InlayDiscs *discs);

/* Sets the pressure, and the radius that a growth of 0 stands for. */
void inlay_discs_set_pressure (InlayDiscs *discs, double radius, double pressure);
/* Returns the energy, as InlayMinimisation.evaluate with the discs as `data`. `at` holds the
 * centres and then one more point, whose x is the radius's growth. */
double inlay_discs_energy (gpointer data, const InlayPoint *at, InlayPoint *gradient);
/* Returns the state at the last energy that was finite. */
InlayDiscsState inlay_discs_get_state (const InlayDiscs *discs);
/* Returns the number of distances computed since the last call. */
guint64 inlay_discs_take_work (InlayDiscs *discs);
