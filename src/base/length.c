#include "base/length.h"

#include <math.h>

static const struct
{
  const char *name;
  InlayLength size;
} units[INLAY_N_UNITS] = {
  [INLAY_UNIT_MM] = { "mm", INLAY_MILLIMETRE },
  [INLAY_UNIT_CM] = { "cm", 10 * INLAY_MILLIMETRE },
  [INLAY_UNIT_M] = { "m", INLAY_METRE },
  [INLAY_UNIT_IN] = { "in", INLAY_INCH },
};

InlayLength
inlay_unit_size (InlayUnit unit)
{
  return units[unit].size;
}

const char *
inlay_unit_name (InlayUnit unit)
{
  return units[unit].name;
}

gboolean
inlay_unit_from_name (const char *name, InlayUnit *unit)
{
  for (InlayUnit candidate = 0; candidate < INLAY_N_UNITS; candidate++)
    if (g_strcmp0 (name, units[candidate].name) == 0)
      {
        *unit = candidate;
        return TRUE;
      }
  return FALSE;
}

double
inlay_length_in_unit (InlayLength length, InlayUnit unit)
{
  return (double) length / (double) units[unit].size;
}

InlayLength
inlay_length_from_unit (double number, InlayUnit unit)
{
  return llroundl ((long double) number * units[unit].size);
}

double
inlay_area_in_unit (InlayLength length, InlayLength width, InlayUnit unit)
{
  return inlay_length_in_unit (length, unit) * inlay_length_in_unit (width, unit);
}
