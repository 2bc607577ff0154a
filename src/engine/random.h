/* Random streams that repeat on every machine: xoshiro256++ (Blackman and Vigna 2021), inline
 * because the searches draw from it in their innermost loops, where GRand is too slow. */

#pragma once

#include <glib.h>

typedef struct
{
  guint64 state[4];
} InlayRandom;

/* Streams of one seed are independent of each other. */
InlayRandom inlay_random_new (guint64 seed, guint64 stream);

static inline guint64
inlay_random_bits (InlayRandom *random)
{
  guint64 *s = random->state;
  guint64 sum = s[0] + s[3];
  guint64 result = (sum << 23 | sum >> 41) + s[0];
  guint64 shifted = s[1] << 17;

  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = s[3] << 45 | s[3] >> 19;
  return result;
}

/* From 0 to `limit` - 1. */
static inline guint
inlay_random_below (InlayRandom *random, guint limit)
{
  return (guint) ((inlay_random_bits (random) >> 32) * limit >> 32);
}

/* At least 0 and below 1. */
static inline double
inlay_random_unit (InlayRandom *random)
{
  return (double) (inlay_random_bits (random) >> 11) * 0x1p-53;
}

static inline gboolean
inlay_random_chance (InlayRandom *random, double probability)
{
  return inlay_random_unit (random) < probability;
}

/* With mean 0 and deviation 1. */
double inlay_random_normal (InlayRandom *random);
void inlay_random_shuffle (InlayRandom *random, guint *values, guint n_values);
