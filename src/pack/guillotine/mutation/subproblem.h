/* A subproblem holds some sheets of a solution as a problem of their own, so that work on them
 * costs the same however large the whole job is. Its types are in rising order of area. */

#pragma once

#include "pack/guillotine/remaining.h"

typedef struct
{
  /* This problem has no links to the rows of the job. */
  InlayPackProblem problem;
  InlayCutRules *rules;
  /* These are the chosen sheets, with the subproblem's type numbers. */
  InlayPatternList *solution;
  const InlayCutRules *whole;
  guint *outer_types;
  GHashTable *inner_types;
} InlaySubproblem;

/* Returns a subproblem with the pieces and stock of `sheets`, and all those of `spare`. */
InlaySubproblem *inlay_subproblem_new (const InlayCutRules *whole, const InlayPatternList *sheets,
                                       const InlayRemaining *spare);
void inlay_subproblem_free (InlaySubproblem *subproblem);

/* Returns patterns of the whole problem with the subproblem's type numbers, less the pieces that
 * the subproblem lacks. */
InlayPatternList *inlay_subproblem_import (const InlaySubproblem *subproblem,
                                           const InlayPatternList *outer);
/* Returns patterns of the subproblem with the whole problem's type numbers. */
InlayPatternList *inlay_subproblem_export (const InlaySubproblem *subproblem,
                                           const InlayPatternList *inner);
