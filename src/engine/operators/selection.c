#include "engine/operators/selection.h"

#include <math.h>

InlayWheel *
inlay_wheel_new (guint size)
{
  InlayWheel *wheel = g_malloc0 (sizeof (InlayWheel) + size * sizeof (double));

  wheel->size = size;
  return wheel;
}

void
inlay_wheel_scale (InlayWheel *wheel, double min, double max)
{
  double low = INFINITY, high = -INFINITY;

  for (guint i = 0; i < wheel->size; i++)
    {
      low = MIN (low, wheel->fitness[i]);
      high = MAX (high, wheel->fitness[i]);
    }
  for (guint i = 0; i < wheel->size; i++)
    wheel->fitness[i] =
        high > low ? min + (max - min) * ((wheel->fitness[i] - low) / (high - low)) : max;
}

void
inlay_wheel_normalise (InlayWheel *wheel)
{
  double sum = 0;

  for (guint i = 0; i < wheel->size; i++)
    sum += wheel->fitness[i];
  wheel->max = 0;
  for (guint i = 0; i < wheel->size; i++)
    {
      wheel->fitness[i] = sum > 0 ? wheel->fitness[i] / sum * wheel->size : 1;
      wheel->max = MAX (wheel->max, wheel->fitness[i]);
    }
}

/* Stochastic acceptance needs no running sums, and so lets a fitness fall between spins. */
guint
inlay_wheel_spin (const InlayWheel *wheel, InlayRandom *random)
{
  for (;;)
    {
      guint slot = inlay_random_below (random, wheel->size);

      if (inlay_random_unit (random) * wheel->max < wheel->fitness[slot])
        return slot;
    }
}

guint
inlay_wheel_spin_de_jong (InlayWheel *wheel, InlayRandom *random)
{
  /* A ratio that is 1 but for rounding must not fall to next to nothing. */
  const double one = 1 + 1e-9;
  guint slot = inlay_wheel_spin (wheel, random);

  if (wheel->fitness[slot] > one)
    wheel->fitness[slot] -= 1;
  return slot;
}
