/* A sample of a run's population, as plans. Each part of the job has islands of its own. A sample
 * never changes, and may cross threads. */

#pragma once

#include "solve/part-search.h"
#include "solve/part.h"

typedef struct
{
  /* This has only the part's own sheets, with the rows of the whole job. It is not tidy. */
  InlayPlan *plan;
  double score; /* This is the objective of the part's job. */
  guint n_left_out;
  InlayLineage lineage;
} InlayMember;

typedef struct
{
  guint size;      /* The island has this many members, of which the sample may lack some. */
  GArray *members; /* These InlayMember are evenly spread from the fittest to the least fit. */
} InlayIslandSample;

typedef struct
{
  InlayJob *job; /* This is the part's own job. */
  InlayMember best;
  gboolean best_is_first; /* The best plan dates from generation 0. */
  guint n_islands;
  GArray *islands; /* These InlayIslandSample are the first of the islands, and usually all. */
} InlayPartSample;

typedef struct
{
  InlayPlan *pinned;
  GArray *parts; /* InlayPartSample */
} InlayPopulation;

/* Takes up to `most` members of each part, and fewer if the plans are large. `parts` holds
 * InlayPart, and `searches` holds the InlayPartSearch of each. */
InlayPopulation *inlay_population_new (const InlayJob *job, const InlayPlan *pinned,
                                       const GPtrArray *parts, const GPtrArray *searches,
                                       guint most);
InlayPopulation *inlay_population_ref (InlayPopulation *population);
void inlay_population_unref (InlayPopulation *population);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayPopulation, inlay_population_unref)

static inline const InlayPartSample *
inlay_population_part (const InlayPopulation *population, guint index)
{
  return &g_array_index (population->parts, InlayPartSample, index);
}

static inline const InlayIslandSample *
inlay_part_sample_island (const InlayPartSample *part, guint index)
{
  return &g_array_index (part->islands, InlayIslandSample, index);
}

static inline const InlayMember *
inlay_island_sample_member (const InlayIslandSample *island, guint index)
{
  return &g_array_index (island->members, InlayMember, index);
}

/* Returns a valid, tidy plan of the whole job. It has the member for its own part, and the best
 * plan of every other part. */
InlayPlan *inlay_population_assemble (const InlayPopulation *population, const InlayJob *job,
                                      guint part, const InlayMember *member);
