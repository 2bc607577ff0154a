/* Which sheets of a plan an errand is given. */

#pragma once

#include "pack/guillotine/lp/remaining.h"

typedef enum
{
  INLAY_FULLEST_FIRST,
  INLAY_EMPTIEST_FIRST,
  INLAY_ANY_FIRST,
} InlaySheetOrder;

/* A random order that leans that way. */
void inlay_sheets_shuffle (InlayScheme *sheets, const InlayCutRules *rules, InlaySheetOrder order,
                           InlayRandom *random);

typedef struct
{
  InlaySheetOrder order;
  const InlayPattern *first; /* one of the plan's that has to lead; or NULL */
  /* Errands with different lanes, of the same number of lanes, get different sheets. */
  guint lane, n_lanes;
  /* It stops short of any of these, but not before it has two sheets. */
  guint most_sheets, most_pieces, most_types;
} InlaySelection;

InlayScheme *inlay_selection_take (const InlaySelection *selection, const InlayScheme *scheme,
                                   const InlayCutRules *rules, InlayRandom *random);

/* Leaves pieces of at most `most_types` types, favouring those worth most for their area, and of
 * each only as many as `area` could hold. */
void inlay_rest_thin_out (InlayRest *rest, const InlayPackProblem *problem, guint most_types,
                          double area, InlayRandom *random);
