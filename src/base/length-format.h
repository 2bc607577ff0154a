/* Lengths and numbers as text. */

#pragma once

#include "base/length.h"

/* For people, in their locale and without the unit: "764", "59,5", "23 5/8". Nothing that was
 * entered is rounded away: inches that are no tape-measure fraction come out as decimals when
 * they are short ones, and otherwise as the nearest 1/64 behind a "≈". */
char *inlay_length_format (InlayLength length, InlayUnit unit);
/* The same with the unit: "764 mm", "23 5/8″". */
char *inlay_length_format_with_unit (InlayLength length, InlayUnit unit);
/* "720 × 560". */
char *inlay_size_format (InlayLength length, InlayLength width, InlayUnit unit);
/* For people, in their locale, with at most this many decimals and no trailing zeros. */
char *inlay_number_format (double number, int decimals);

/* For files: the shortest plain decimal that reads back as the same length, in any locale. */
char *inlay_length_format_exact (InlayLength length, InlayUnit unit);
