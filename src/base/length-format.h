/* Lengths and numbers as text. */

#pragma once

#include "base/length.h"

/* Formats a length in the user's locale, without the unit: "764", "59,5", "23 5/8". Nothing that
 * was entered is rounded away. Inches that are no tape-measure fraction come out as decimals when
 * those are short, and otherwise as the nearest 1/64 behind a "≈". */
char *inlay_length_format (InlayLength length, InlayUnit unit);
/* Formats a length with its unit, as in "764 mm" or "23 5/8″". */
char *inlay_length_format_with_unit (InlayLength length, InlayUnit unit);
/* Formats a size, as in "720 × 560". */
char *inlay_size_format (InlayLength length, InlayLength width, InlayUnit unit);
/* Formats a number in the user's locale, with at most this many decimals and no trailing zeros. */
char *inlay_number_format (double number, int decimals);

/* Formats a length for a file, as the shortest decimal that reads back the same in any locale. */
char *inlay_length_format_exact (InlayLength length, InlayUnit unit);
