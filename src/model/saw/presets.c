#include "model/saw/presets.h"

#include <glib/gi18n.h>
#include <math.h>

/* The track saw has two joined rails of 1400 mm, less the room that the saw needs at their ends. */
const InlaySawPreset inlay_saw_presets[INLAY_N_SAW_PRESETS] = {
  { "table", N_ ("Table Saw"), { 3.2, 0.125 }, { 0, 0 }, TRUE, 0, 1 },
  { "track", N_ ("Track Saw"), { 2.2, 0.09375 }, { 2600, 102 }, TRUE, 0, 1 },
  { "panel", N_ ("Panel Saw"), { 4.4, 0.1875 }, { 3200, 126 }, TRUE, 3, 3 },
  { "router", N_ ("Router or Laser"), { 6, 0.25 }, { 0, 0 }, FALSE, 0, 1 },
};

static InlayLength
to_length (InlayPresetLength length, InlayUnit unit)
{
  return unit == INLAY_UNIT_IN ? llround (length.inches * (double) inlay_unit_size (unit))
                               : llround (length.millimetres * INLAY_MILLIMETRE);
}

void
inlay_saw_preset_apply (const InlaySawPreset *preset, InlayUnit unit, InlayCutting *cutting)
{
  cutting->kerf = to_length (preset->kerf, unit);
  cutting->guillotine = preset->guillotine;
  cutting->max_stages = preset->max_stages;
  cutting->first_cut = INLAY_FIRST_CUT_ANY;
  cutting->max_cut = to_length (preset->max_cut, unit);
  cutting->max_stack = preset->max_stack;
}

const InlaySawPreset *
inlay_saw_preset_match (const InlayCutting *cutting, InlayUnit unit)
{
  for (guint i = 0; i < INLAY_N_SAW_PRESETS; i++)
    {
      InlayCutting set = *cutting;

      inlay_saw_preset_apply (&inlay_saw_presets[i], unit, &set);
      if (set.kerf == cutting->kerf && !set.guillotine == !cutting->guillotine
          && set.max_stages == cutting->max_stages && set.first_cut == cutting->first_cut
          && set.max_cut == cutting->max_cut && set.max_stack == MAX (cutting->max_stack, 1))
        return &inlay_saw_presets[i];
    }
  return NULL;
}
