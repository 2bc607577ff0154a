/* Chooses the sheets of a solution that a mutation is given. */

#pragma once

#include "engine/random.h"
#include "pack/guillotine/remaining.h"

typedef enum
{
  INLAY_FULLEST_FIRST,
  INLAY_EMPTIEST_FIRST,
  INLAY_ANY_FIRST,
} InlaySheetOrder;

/* Puts the sheets in a random order that tends toward `order`. */
void inlay_sheets_shuffle (InlayPatternList *sheets, const InlayCutRules *rules,
                           InlaySheetOrder order, InlayRandom *random);

typedef struct
{
  InlaySheetOrder order;
  /* If set, this sheet of the solution is chosen first. */
  const InlayPattern *first;
  /* Choices with the same number of partitions but different partitions share no sheets. */
  guint partition, n_partitions;
  /* The choice stays within these limits, except that the pieces and types never keep it below two
   * sheets. */
  guint max_sheets, max_pieces, max_types;
} InlaySheetChoice;

/* Returns the chosen sheets of the solution. */
InlayPatternList *inlay_sheet_choice_apply (const InlaySheetChoice *choice,
                                            const InlayPatternList *solution,
                                            const InlayCutRules *rules, InlayRandom *random);

/* Keeps the pieces of at most `max_types` types, favouring those with the most value for their
 * area. Of each type it keeps about as many as `area` could hold. */
void inlay_remaining_thin_out (InlayRemaining *remaining, const InlayPackProblem *problem,
                               guint max_types, double area, InlayRandom *random);
