/* Functions compiled for AVX2 in a program that runs on any processor. */

#pragma once

#include <glib.h>

#ifdef __x86_64__
#define INLAY_AVX2 __attribute__ ((target ("avx2")))
#define inlay_has_avx2() __builtin_cpu_supports ("avx2")
#else
#define INLAY_AVX2
#define inlay_has_avx2() FALSE
#endif
