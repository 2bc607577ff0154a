/* A series of trials: runs of one method and one choice of settings, with consecutive seeds. */

#pragma once

#include "render/chart/chart.h"
#include "solve/run.h"

/* A trial is the outcome of one run. */
typedef struct
{
  const InlayJob *job;
  guint64 seed;
  double score;
  double bound;     /* It is NAN if unknown. */
  guint64 found_at; /* This generation brought the score. */
  guint64 evaluations;
  double cpu_seconds;
  GArray *changes; /* Each InlaySample is a change of the best score; the first is from 0. */
  InlayPlan *plan; /* It is NULL unless the series keeps plans. */
  GStrv solutions; /* They come from inlay_run_list_solutions(), if the series keeps plans. */
} InlayTrial;

void inlay_trial_free (InlayTrial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayTrial, inlay_trial_free)

typedef struct
{
  char *job_name;  /* It names the jobs in the CSV file. */
  GPtrArray *jobs; /* The trials take these InlayJob in turn. */
  const char *method;
  GStrv settings;
  InlayRunOptions options; /* They hold the first seed. Their method and settings are ignored. */
  gint64 time_limit;       /* Each run may take this many microseconds; below 0 is no limit. */
  double target;           /* A run ends once it is this good; NAN is no target. */
  gboolean by_generations; /* If set, the curve runs along generations instead of evaluations. */
  gboolean keeps_plans;
  GPtrArray *trials; /* The caller puts each InlayTrial here. */
} InlaySeries;

/* Returns a series without trials or limits. `method` must outlive it, and `settings` may be NULL.
 */
InlaySeries *inlay_series_new (InlayJob *job, const char *job_name, const char *method,
                               const char *const *settings);
void inlay_series_free (InlaySeries *series);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySeries, inlay_series_free)

/* Makes the run with this number, and validates its plan. Many threads may call it at once. A run
 * that is cancelled fails with G_IO_ERROR_CANCELLED. */
InlayTrial *inlay_series_run_trial (const InlaySeries *series, guint index, GError **error);

static inline const InlayTrial *
inlay_series_trial (const InlaySeries *series, guint index)
{
  return g_ptr_array_index (series->trials, index);
}

typedef struct
{
  const InlayTrial *best, *worst;
  double mean_score;
  double deviation; /* This is the scores' sample standard deviation, or 0 for one trial. */
  double mean_found_at, mean_evaluations, mean_cpu_seconds;
} InlaySeriesStatistics;

/* The series must have a trial. */
InlaySeriesStatistics inlay_series_get_statistics (const InlaySeries *series);
/* Counts the trials that are as good as `score`, but for rounding. */
guint inlay_series_count_reached (const InlaySeries *series, double score);
/* Returns the trials' mean of the best score so far, as a step function of InlaySample. */
GArray *inlay_series_get_curve (const InlaySeries *series);

/* Returns a CSV file with the header for inlay_series_add_to_csv(). */
GString *inlay_trials_csv_new (void);
/* Appends a row for each trial. */
void inlay_series_add_to_csv (const InlaySeries *series, GString *csv);
/* Appends a field in any locale. It is empty if the number is not finite. */
void inlay_csv_add_real (GString *csv, double number);
