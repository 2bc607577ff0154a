/* Lengths as people type them. */

#pragma once

#include "base/length.h"

/* No job is in feet, but lengths may be typed in them. */
#define INLAY_FOOT (12 * INLAY_INCH)
/* A size has up to three sides, and a defect is written with four numbers. */
#define INLAY_MAX_SIDES 4

/* Takes 600, 60 cm, 23 5/8, 23-5/8", 2' 4", 16½, 59,5 and 800-2*18. Bare numbers are in `unit`.
 * The result may be zero or negative, and is within the longest length. */
gboolean inlay_length_parse (const char *text, InlayUnit unit, InlayLength *length, GError **error);

/* Cuts valid UTF-8 at each "x" or "×", in place. Returns the number of sides, or 0 if there are too
 * many. */
guint inlay_size_split (char *text, char *sides[INLAY_MAX_SIDES]);

/* Reads lengths with an "x" between them, such as 2440x1220 or 8 × 4 ft. A unit also holds for the
 * bare numbers before it, and `bare_unit` is the size of the unit of any others. Returns the number
 * of sides, or 0 with an error. */
guint inlay_size_parse (const char *text, InlayLength bare_unit,
                        InlayLength lengths[INLAY_MAX_SIDES], GError **error);
