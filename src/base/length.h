/* Lengths and their units. */

#pragma once

#include <glib.h>

/* A length is in nanometres, so that 1/64 in and 0.01 mm are both exact. An area would overflow it,
 * and is a double. */
typedef gint64 InlayLength;

#define INLAY_MILLIMETRE G_GINT64_CONSTANT (1000000)
#define INLAY_METRE (1000 * INLAY_MILLIMETRE)
#define INLAY_INCH G_GINT64_CONSTANT (25400000)

typedef enum
{
  INLAY_UNIT_MM,
  INLAY_UNIT_CM,
  INLAY_UNIT_M,
  INLAY_UNIT_IN,
  INLAY_N_UNITS,
} InlayUnit;

/* Returns the length of one unit. */
InlayLength inlay_unit_size (InlayUnit unit);
/* Returns the name that files use: "mm", "cm", "m" or "in". */
const char *inlay_unit_name (InlayUnit unit);
/* Finds the unit that has this name in files. */
gboolean inlay_unit_from_name (const char *name, InlayUnit *unit);

/* Converts a length to a number of units. */
double inlay_length_in_unit (InlayLength length, InlayUnit unit);
/* Rounds to the nearest nanometre. The result must fit in an InlayLength. */
InlayLength inlay_length_from_unit (double number, InlayUnit unit);
/* Returns the area of a rectangle in square units. */
double inlay_area_in_unit (InlayLength length, InlayLength width, InlayUnit unit);
