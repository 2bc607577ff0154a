/* The cutting settings of common machines. */

#pragma once

#include "model/job.h"

/* A length that is a round number in either system of units. */
typedef struct
{
  double millimetres, inches;
} InlayPresetLength;

typedef struct
{
  const char *name;  /* The command line knows the preset by this name. */
  const char *title; /* It is marked with N_(). */
  InlayPresetLength kerf, max_cut;
  gboolean guillotine;
  guint max_stages;
  guint max_stack;
} InlaySawPreset;

#define INLAY_N_SAW_PRESETS 4

/* These are the table saw, the track saw, the panel saw, and the router or laser. */
extern const InlaySawPreset inlay_saw_presets[INLAY_N_SAW_PRESETS];

/* Sets what depends on the machine: the kerf, the kind of cuts, the stages, the longest cut and the
 * stack. The first cut becomes `any`. The narrowest strip depends on the material, and is kept. */
void inlay_saw_preset_apply (const InlaySawPreset *preset, InlayUnit unit, InlayCutting *cutting);
/* Returns the preset that would change none of these settings, or NULL. */
const InlaySawPreset *inlay_saw_preset_match (const InlayCutting *cutting, InlayUnit unit);
