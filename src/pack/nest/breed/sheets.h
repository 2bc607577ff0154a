/* Breeding on sheets. A child inherits whole sheets, is completed, and is then improved by changes
 * until too many in a row have failed. */

#pragma once

#include "pack/nest/breed/population.h"

typedef struct InlayNestSheets InlayNestSheets;

/* The population must have a member, and outlive the result. */
InlayNestSheets *inlay_nest_sheets_new (InlayNestPopulation *population);
void inlay_nest_sheets_free (InlayNestSheets *sheets);
/* Works until the evaluator's work reaches `limit`. */
void inlay_nest_sheets_breed (InlayNestSheets *sheets, guint64 limit);
/* Returns the draft that is being worked on, or NULL if there is none just now. With a draft,
 * `closed` gets a new layout of the other sheets. */
const InlayNestDraft *inlay_nest_sheets_get_draft (const InlayNestSheets *sheets,
                                                   InlayNestLayout **closed);
