/* One run of a method on a job, stepped a generation at a time by one thread. */

#pragma once

#include "solve/methods.h"
#include "solve/population.h"

typedef struct
{
  const char *method;          /* NULL for the default */
  const char *const *settings; /* NAME=VALUE; may be NULL */
  guint64 seed;
  guint threads;      /* 0 for as many as there are processors */
  gint64 generations; /* below 0 for no limit */
  InlayStop stop;
  /* The pinned sheets of this valid plan are kept. It may be NULL. */
  const InlayPlan *start;
  /* If this is set, the search also goes on from the other sheets of `start`. */
  gboolean resume;
} InlayRunOptions;

InlayRunOptions inlay_run_options_default (void);

typedef struct
{
  guint64 generation;
  guint64 evaluations;
  guint64 improvements;       /* grows whenever the best plan changes */
  double best, mean;          /* on the scale of InlaySummary.objective */
  double bound;               /* NAN if unknown */
  guint min_sheets, min_bars; /* The bound calls for at least this many. Each is 0 if unknown. */
  double diversity;           /* 0 to 1 */
  gboolean proven;            /* no plan has a better objective, or the same cost on less stock */
} InlayProgress;

typedef struct InlayRun InlayRun;

/* Checks the job, the method and its settings, copies what it needs, and makes generation 0. */
InlayRun *inlay_run_new (const InlayJob *job, const InlayRunOptions *options, GError **error);
void inlay_run_free (InlayRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayRun, inlay_run_free)

/* Makes one more generation, or returns FALSE because the run is over. */
gboolean inlay_run_step (InlayRun *run);

InlayProgress inlay_run_get_progress (const InlayRun *run);
/* Returns the best plan so far. It is new, valid and tidy, but has no cuts. */
InlayPlan *inlay_run_get_plan (const InlayRun *run);
/* Returns the method's own remark on the run, or NULL. */
char *inlay_run_get_remark (const InlayRun *run);
/* Returns the lines of InlaySearch.list_solutions(), or NULL if the method has none to list. */
GStrv inlay_run_list_solutions (const InlayRun *run);
/* Returns a sample of the population, with up to `most` members of each part. */
InlayPopulation *inlay_run_get_population (const InlayRun *run, guint most);
/* Returns a new plan if outlines are being moved apart just now, and otherwise NULL. Its pieces may
 * overlap, so it is never saved, exported or kept. The other materials show their best plan. */
InlayPlan *inlay_run_get_working_layout (const InlayRun *run);

/* Runs a search to its end. The plan has its cuts and has passed the validator. `progress` may be
 * NULL. */
InlayPlan *inlay_solve (const InlayJob *job, const InlayRunOptions *options,
                        InlayProgress *progress, GError **error);
