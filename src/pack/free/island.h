/* The life of an island: it chooses an aim and parents, has a child raised, and takes it in. */

#pragma once

#include "pack/free/solution.h"

/* What the islands have in common. It changes only between generations. */
typedef struct
{
  InlayPackProblem *problem;
  double bound;       /* on the score */
  double least_price; /* a bound on INLAY_LAYOUT_PRICE */
  guint64 tie_won_at; /* the generation that last lowered the price at an equal score */
  gboolean crosses;
  InlayIndividual leader; /* the best layout of all islands */
} InlayCommons;

/* Whether the bound leaves nothing to gain but a larger offcut. */
gboolean inlay_commons_bound_met (const InlayCommons *commons, const InlayIndividual *individual);

typedef struct InlayBreeder InlayBreeder;

/* The island's problem is an InlayCommons. */
InlayBreeder *inlay_breeder_new (InlayIsland *island);
void inlay_breeder_free (InlayBreeder *breeder);

/* Does a generation's work. A child may take many generations. */
void inlay_breeder_run (InlayBreeder *breeder);
