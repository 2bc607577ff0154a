/* Choosing parents by their fitness. */

#pragma once

#include "engine/random.h"

/* A roulette wheel has a slot for each member. The caller writes a fitness of at least 0 to each
 * slot, and calls inlay_wheel_normalise() before spinning. */
typedef struct
{
  guint size;
  double max;
  double fitness[];
} InlayWheel;

/* Free the wheel with g_free(). */
InlayWheel *inlay_wheel_new (guint size);
/* Maps the fitnesses linearly onto a range. If all are equal, all become `max`. */
void inlay_wheel_scale (InlayWheel *wheel, double min, double max);
/* Turns each fitness into its ratio to the mean, which is how often the slot is expected in `size`
 * spins. If all are 0, all become equally likely. */
void inlay_wheel_normalise (InlayWheel *wheel);

/* Returns a slot, with a probability in proportion to its fitness. */
guint inlay_wheel_spin (const InlayWheel *wheel, InlayRandom *random);
/* Spins by De Jong's rule against early convergence: the chosen slot's expected number falls by 1,
 * as long as it is above 1. */
guint inlay_wheel_spin_de_jong (InlayWheel *wheel, InlayRandom *random);
