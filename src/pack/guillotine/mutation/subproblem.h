/* Some sheets of a plan as a problem of their own, so that work on them costs the same however
 * large the whole job is. Its types are in rising order of area. */

#pragma once

#include "pack/guillotine/remaining.h"

typedef struct
{
  InlayPackProblem problem; /* without the rows of the job */
  InlayCutRules *rules;
  InlayPatternList *solution; /* the chosen sheets */
  const InlayCutRules *whole;
  guint *outer_types;
  GHashTable *inner_types;
} InlaySubproblem;

/* It has the pieces and stock of `sheets`, and all that `spare` has. */
InlaySubproblem *inlay_subproblem_new (const InlayCutRules *whole, const InlayPatternList *sheets,
                                       const InlayRemaining *spare);
void inlay_subproblem_free (InlaySubproblem *subproblem);

/* Sheets of the whole problem in the excerpt's terms, less the pieces that it lacks. */
InlayPatternList *inlay_subproblem_import (const InlaySubproblem *subproblem,
                                           const InlayPatternList *outer);
InlayPatternList *inlay_subproblem_export (const InlaySubproblem *subproblem,
                                           const InlayPatternList *inner);
