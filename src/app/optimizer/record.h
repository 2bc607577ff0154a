/* What is remembered of searches: each one's curve, and the improvements of the latest. */

#pragma once

#include "solve/worker.h"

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
} InlayImportResult;

typedef struct
{
  char *label;
  guint number;     /* counts runs from 0, and so picks a colour that stays */
  GArray *readings; /* InlayImportResult */
} InlayTrace;

typedef struct
{
  InlayImportResult reading;
  InlayPlan *plan;
  guint64 number; /* of the improvement */
} InlayMoment;

typedef struct
{
  GArray *traces;  /* InlayTrace, the latest last */
  GArray *moments; /* InlayMoment, the best last */
  guint n_runs;
} InlayRecord;

void inlay_record_init (InlayRecord *record);
void inlay_record_clear (InlayRecord *record);

/* Starts a curve and a timeline. The label gets the run's number. */
void inlay_record_begin (InlayRecord *record, const char *label);
/* Long runs are thinned, so that memory stays bounded. */
void inlay_record_add (InlayRecord *record, const InlaySnapshot *snapshot);

void inlay_record_forget_moments (InlayRecord *record);
/* All curves but the latest `n_kept`. */
void inlay_record_forget_traces (InlayRecord *record, guint n_kept);

/* The index of the moment that has this very plan, or -1. */
int inlay_record_find_moment (const InlayRecord *record, const InlayPlan *plan);
