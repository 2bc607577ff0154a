/* Breeding on a roll. One phase explores in large steps, and another compresses what the
 * first has found in very small ones. */

#pragma once

#include "pack/nest/breed/population.h"

typedef struct InlayNestRoll InlayNestRoll;

/* The population must have a member, and outlive the result. */
InlayNestRoll *inlay_nest_roll_new (InlayNestPopulation *population);
void inlay_nest_roll_free (InlayNestRoll *roll);
/* Works until the evaluator's work reaches `limit`. */
void inlay_nest_roll_breed (InlayNestRoll *roll, guint64 limit);
/* Returns how often exploring has failed at its smallest step. */
guint inlay_nest_roll_count_failures (const InlayNestRoll *roll);
/* Takes over whatever progress another island has made in exploring and compressing. */
void inlay_nest_roll_catch_up (InlayNestRoll *roll, const InlayNestRoll *other);
/* Explores on from a layout that was found elsewhere, if it is shorter. */
void inlay_nest_roll_adopt (InlayNestRoll *roll, const InlayNestLayout *layout);
/* Returns the draft that is being explored, or NULL if there is none just now. */
const InlayNestDraft *inlay_nest_roll_get_draft (const InlayNestRoll *roll);
