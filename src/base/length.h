/* Lengths and their units. */

#pragma once

#include <glib.h>

/* Nanometres, so that 1/64 in and 0.01 mm are both exact. Areas overflow it: use doubles. */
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

InlayLength inlay_unit_size (InlayUnit unit);
/* The name in files: "mm", "cm", "m" or "in". */
const char *inlay_unit_name (InlayUnit unit);
gboolean inlay_unit_from_name (const char *name, InlayUnit *unit);

double inlay_length_in_unit (InlayLength length, InlayUnit unit);
/* To the nearest nanometre. The result must fit. */
InlayLength inlay_length_from_unit (double number, InlayUnit unit);
/* In square units. */
double inlay_area_in_unit (InlayLength length, InlayLength width, InlayUnit unit);
