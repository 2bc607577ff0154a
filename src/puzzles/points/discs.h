/* The spacing goal made smooth: elastic discs that swell under a pressure until they jam. Their
 * energy is the sum of the squared overlaps less the pressure times the radius, and as the
 * pressure falls its minimum becomes a packing of rigid circles. */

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

/* Sets the pressure, and the radius that a swelling of 0 stands for. */
void inlay_discs_press (InlayDiscs *discs, double radius, double pressure);
/* For InlayMinimisation, with the discs as `data`. `at` holds the centres and then one more point,
 * whose x is the swelling. */
double inlay_discs_energy (gpointer data, const InlayPoint *at, InlayPoint *gradient);
/* At the last energy that was finite. */
InlayDiscsState inlay_discs_get_state (const InlayDiscs *discs);
/* The distances computed since the last call. */
guint64 inlay_discs_take_work (InlayDiscs *discs);
