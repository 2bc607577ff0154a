#include "engine/random.h"

#include <math.h>

/* SplitMix64 (Steele, Lea and Flood 2014), which spreads neighbouring seeds far apart. */
static guint64
scramble (guint64 *counter)
{
  guint64 bits = *counter += 0x9e3779b97f4a7c15;

  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
  return bits ^ bits >> 31;
}

InlayRandom
inlay_random_new (guint64 seed, guint64 stream)
{
  guint64 counter = scramble (&seed) ^ stream;
  InlayRandom random;

  counter = scramble (&counter);
  for (gsize i = 0; i < G_N_ELEMENTS (random.state); i++)
    random.state[i] = scramble (&counter);
  return random;
}

double
inlay_random_normal (InlayRandom *random)
{
  double radius = sqrt (-2 * log (1 - inlay_random_unit (random)));

  return radius * cos (2 * G_PI * inlay_random_unit (random));
}

void
inlay_random_shuffle (InlayRandom *random, guint *values, guint n_values)
{
  for (guint left = n_values; left > 1; left--)
    {
      guint chosen = inlay_random_below (random, left);
      guint value = values[chosen];

      values[chosen] = values[left - 1];
      values[left - 1] = value;
    }
}
