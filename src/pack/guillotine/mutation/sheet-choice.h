/* Which sheets of a plan an errand is given. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/remaining.h"

typedef enum
{
  INLAY_FULLEST_FIRST,
  INLAY_EMPTIEST_FIRST,
  INLAY_ANY_FIRST,
} InlaySheetOrder;

/* A random order that leans that way. */
void inlay_sheets_shuffle (InlayPatternList *sheets, const InlayCutRules *rules,
                           InlaySheetOrder order, InlayRandom *random);

typedef struct
{
  InlaySheetOrder order;
  const InlayPattern *first; /* one of the plan's that has to lead; or NULL */
  /* Errands with different lanes, of the same number of lanes, get different sheets. */
  guint partition, n_partitions;
  /* It stops short of any of these, but not before it has two sheets. */
  guint max_sheets, max_pieces, max_types;
} InlaySheetChoice;

InlayPatternList *inlay_sheet_choice_apply (const InlaySheetChoice *choice,
                                            const InlayPatternList *solution,
                                            const InlayCutRules *rules, InlayRandom *random);

/* Leaves pieces of at most `most_types` types, favouring those worth most for their area, and of
 * each only as many as `area` could hold. */
void inlay_remaining_thin_out (InlayRemaining *remaining, const InlayPackProblem *problem,
                               guint max_types, double area, InlayRandom *random);
