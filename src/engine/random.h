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

/* Returns 64 random bits. */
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

/* Returns a whole number from 0 to `limit` - 1. */
static inline guint
inlay_random_below (InlayRandom *random, guint limit)
{
  return (guint) ((inlay_random_bits (random) >> 32) * limit >> 32);
}

/* Returns a number that is at least 0 and below 1. */
static inline double
inlay_random_unit (InlayRandom *random)
{
  return (double) (inlay_random_bits (random) >> 11) * 0x1p-53;
}

/* Returns TRUE with the given probability. */
static inline gboolean
inlay_random_chance (InlayRandom *random, double probability)
{
  return inlay_random_unit (random) < probability;
}

/* Returns a normally distributed number with mean 0 and standard deviation 1. */
double inlay_random_normal (InlayRandom *random);
/* Puts the values in a random order. */
void inlay_random_shuffle (InlayRandom *random, guint *values, guint n_values);
