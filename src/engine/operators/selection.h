/* Choosing parents by their fitness. */

#pragma once

#include "engine/random.h"

/* A roulette wheel. The caller writes a fitness of at least 0 for each slot, then closes it. */
typedef struct
{
  guint size;
  double most;
  double fitness[];
} InlayWheel;

/* Release it with g_free(). */
InlayWheel *inlay_wheel_new (guint size);
/* Maps the fitnesses linearly onto a range; if all are equal, onto its top. */
void inlay_wheel_stretch (InlayWheel *wheel, double least, double most);
/* Turns each fitness into its ratio to the mean: how often the slot is expected in `size` spins. If
 * all are 0, all are equally likely. */
void inlay_wheel_close (InlayWheel *wheel);

/* A slot, with a probability in proportion to its fitness. */
guint inlay_wheel_spin (const InlayWheel *wheel, InlayRandom *random);
/* De Jong's rule against early convergence: being chosen costs a slot 1 of its expected number, as
 * long as that is above 1. */
guint inlay_wheel_spin_de_jong (InlayWheel *wheel, InlayRandom *random);
