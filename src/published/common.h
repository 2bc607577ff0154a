/* What the published methods share. */

#pragma once

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "engine/method.h"
#include "engine/operators/generation.h"
#include "engine/operators/genes.h"
#include "engine/operators/selection.h"

#define INLAY_MAX_GENERATIONS 1e9

/* Rows for a table of InlayParameter. */
#define INLAY_POPULATION_ROW_UP_TO(fallback, most)                                                 \
  {                                                                                                \
    "population", N_ ("Population"), N_ ("How many individuals a generation has"),                 \
        INLAY_PARAMETER_WHOLE, fallback, 2, most                                                   \
  }
#define INLAY_POPULATION_ROW(fallback) INLAY_POPULATION_ROW_UP_TO (fallback, INLAY_MAX_POPULATION)
#define INLAY_GENERATIONS_ROW(fallback)                                                            \
  {                                                                                                \
    "generations", N_ ("Generations"), N_ ("How long a run lasts if it is given no other limit"),  \
        INLAY_PARAMETER_WHOLE, fallback, 1, INLAY_MAX_GENERATIONS                                  \
  }
#define INLAY_CROSSOVER_RATE_ROW(fallback)                                                         \
  {                                                                                                \
    "crossover-rate", N_ ("Crossover rate"), N_ ("The probability that a pair is crossed"),        \
        INLAY_PARAMETER_REAL, fallback, 0, 1                                                       \
  }

static inline guint
inlay_settings_get_whole (const InlaySettings *settings, const char *name)
{
  return (guint) inlay_settings_get (settings, name);
}

static inline const InlayGenes *
inlay_island_genes (const InlayIsland *island, guint index)
{
  return inlay_island_member (island, index)->genome;
}

/* Done at the bound, which may be NAN, and stalled after `generations`. */
InlaySearchStatus inlay_published_verdict (const InlaySearchState *state, double bound,
                                           guint generations);

/* Admits a child of the members `mother` and `father`, and takes over its genes. One that equals a
 * parent inherits its figures, which spares most evaluations once a population has converged. */
void
inlay_published_admit_child (InlayIsland *island, InlayGenes *child, guint mother, guint father,
                             InlayIndividual (*assess) (InlayIsland *island, InlayGenes *genes));
