/* Lets a program that runs on any processor contain functions that are compiled for AVX2. */

#pragma once

#include <glib.h>

#ifdef __x86_64__
#define INLAY_AVX2 __attribute__ ((target ("avx2")))
#define inlay_has_avx2() __builtin_cpu_supports ("avx2")
#else
#define INLAY_AVX2
#define inlay_has_avx2() FALSE
#endif

/* Returns whether to run the AVX2 code. `vectorised` is the user's setting "vectorise". */
static inline gboolean
inlay_use_avx2 (gboolean vectorised)
{
  return vectorised && inlay_has_avx2 ();
}
