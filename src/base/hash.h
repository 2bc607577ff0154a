/* Mixing the bits of numbers, for hash tables and for values that must look random yet repeat. */

#pragma once

#include <glib.h>

/* This is 2^64 divided by the golden ratio. Multiplying by it spreads neighbouring numbers. */
#define INLAY_HASH_GOLDEN G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)

/* Returns a number of which each bit depends on every bit of `bits`. This is the finaliser of
 * SplitMix64 (Steele, Lea and Flood 2014). */
static inline guint64
inlay_hash_mix (guint64 bits)
{
  bits = (bits ^ (bits >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return bits ^ (bits >> 31);
}
