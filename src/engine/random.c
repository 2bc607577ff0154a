#include "engine/random.h"

#include <math.h>

#include "base/hash.h"

/* This is SplitMix64 (Steele, Lea and Flood 2014), which spreads neighbouring seeds far apart. */
static guint64
split_mix (guint64 *counter)
{
  return inlay_hash_mix (*counter += INLAY_HASH_GOLDEN);
}

InlayRandom
inlay_random_new (guint64 seed, guint64 stream)
{
  guint64 counter = split_mix (&seed) ^ stream;
  InlayRandom random;

  counter = split_mix (&counter);
  for (gsize i = 0; i < G_N_ELEMENTS (random.state); i++)
    random.state[i] = split_mix (&counter);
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
