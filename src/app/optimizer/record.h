/* What is remembered of searches: each one's curve, and the improvements of the latest. */

#pragma once

#include "solve/worker.h"
#include "text/criteria.h"

typedef enum
{
  INLAY_CLOCK_GENERATIONS,
  INLAY_CLOCK_EVALUATIONS,
  INLAY_CLOCK_SECONDS,
  INLAY_N_CLOCKS,
} InlayClock;

typedef struct
{
  double time[INLAY_N_CLOCKS];
  double best, mean;
} InlayRunSample;

/* These are the figures of a plan that was the best for a time. */
typedef struct
{
  InlayRunSample sample;
  guint64 number;
  InlayPlanFigures figures;
} InlayImprovement;

typedef struct
{
  char *label;
  guint number;         /* counts runs from 0, and so picks a colour that stays */
  GArray *samples;      /* InlayRunSample */
  GArray *improvements; /* InlayImprovement in rising order, for those that have been measured */
} InlayTrace;

typedef struct
{
  InlayRunSample sample;
  InlayPlan *plan;
  guint64 number; /* of the improvement */
} InlayTimelineEntry;

typedef struct
{
  GArray *traces;   /* InlayTrace, the latest last */
  GArray *timeline; /* InlayTimelineEntry, the best last */
  guint n_runs;
} InlayRecord;

void inlay_record_init (InlayRecord *record);
void inlay_record_clear (InlayRecord *record);

/* Starts a curve and a timeline. The label gets the run's number. */
void inlay_record_begin (InlayRecord *record, const char *label);
/* Adds a snapshot of the running search. Long runs are thinned, so that memory stays bounded. */
void inlay_record_add (InlayRecord *record, const InlaySnapshot *snapshot);

/* Adds figures to the latest run, unless it has those of that improvement. */
void inlay_record_add_improvement (InlayRecord *record, const InlayImprovement *improvement);

/* Returns the latest run. There must be one. */
const InlayTrace *inlay_record_latest_trace (const InlayRecord *record);
/* Returns the last measured improvement whose number is at most `number`, or NULL. */
const InlayImprovement *inlay_trace_find_improvement (const InlayTrace *trace, guint64 number);

/* Empties the timeline. */
void inlay_record_forget_timeline (InlayRecord *record);
/* Drops all curves but the latest `n_kept`. */
void inlay_record_forget_traces (InlayRecord *record, guint n_kept);

/* Returns the index of the entry that has this very plan, or -1. */
int inlay_record_find_timeline_entry (const InlayRecord *record, const InlayPlan *plan);
