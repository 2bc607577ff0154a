/* What the published methods share. */

#pragma once

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "engine/method.h"
#include "engine/operators/generation.h"
#include "engine/operators/genes.h"
#include "engine/operators/selection.h"

#define INLAY_MAX_GENERATIONS 1e9

/* Each macro below makes one row for a table of InlayParameter. */
#define INLAY_POPULATION_ROW_UP_TO(default_value, max)                                             \
  {                                                                                                \
    "population", N_ ("Population"), N_ ("How many individuals a generation has"),                 \
        INLAY_PARAMETER_WHOLE, default_value, 2, max                                               \
  }
#define INLAY_POPULATION_ROW(default_value)                                                        \
  INLAY_POPULATION_ROW_UP_TO (default_value, INLAY_MAX_POPULATION)
#define INLAY_GENERATIONS_ROW(default_value)                                                       \
  {                                                                                                \
    "generations", N_ ("Generations"), N_ ("How long a run lasts if it is given no other limit"),  \
        INLAY_PARAMETER_WHOLE, default_value, 1, INLAY_MAX_GENERATIONS                             \
  }
#define INLAY_CROSSOVER_RATE_ROW(default_value)                                                    \
  {                                                                                                \
    "crossover-rate", N_ ("Crossover rate"), N_ ("The probability that a pair is crossed"),        \
        INLAY_PARAMETER_REAL, default_value, 0, 1                                                  \
  }

/* The problem of each published method starts with these fields. */
typedef struct
{
  guint population;  /* Each island has this many members. */
  guint generations; /* A run without another limit ends after this many. */
  double bound;      /* It is NAN if unknown. */
} InlayPublishedProblem;

/* Evaluates a genome. The individual takes over `genes`. */
typedef InlayIndividual (*InlayEvaluateFunc) (InlayIsland *island, InlayGenes *genes);

/* Returns the value of a parameter that is a whole number, a switch or a choice. */
static inline guint
inlay_settings_get_whole (const InlaySettings *settings, const char *name)
{
  return (guint) inlay_settings_get (settings, name);
}

/* Returns the genome of a member of an island whose genomes are InlayGenes. */
static inline const InlayGenes *
inlay_island_genes (const InlayIsland *island, guint index)
{
  return inlay_island_member (island, index)->genome;
}

/* Returns a search on one island, which takes over `problem` and frees it with g_free(). The caller
 * sets `to_plan`, and overrides what else differs. */
InlaySearch inlay_published_search_new (InlayPublishedProblem *problem,
                                        const InlaySpecies *species);

/* Returns DONE at the bound, and STALLED after the problem's number of generations. */
InlaySearchStatus inlay_published_get_status (gconstpointer problem, const InlaySearchState *state);

/* Makes generation 0 with `add_member`, and puts an InlayWheel into the island's scratch. */
void inlay_published_populate (InlayIsland *island, InlayAddMembersFunc add_member);

/* Adds a child of the members `mother` and `father`, and takes over its genes. A child that equals
 * a parent is not evaluated again, which saves most of the time once a population has converged.
 * `operators` are those that made the child; without a crossover, it descends from `mother`. */
void inlay_published_add_child (InlayIsland *island, InlayGenes *child, guint mother, guint father,
                                guint operators, InlayEvaluateFunc evaluate);
