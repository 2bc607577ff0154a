/* A study runs the series of a paper's experiments, with one trial on each thread. */

#pragma once

#include "experiment/series.h"

/* Is called before an experiment and after each of its trials, from any thread but one at a time.
 */
typedef void (*InlayStudyProgressFunc) (const char *experiment, guint n_done, guint n_trials,
                                        gpointer data);

typedef struct
{
  guint64 seed;    /* It seeds the first trial of each series, and the generated jobs. */
  guint threads;   /* 0 stands for the number of processors. */
  gboolean quick;  /* If set, the experiments are too small to mean anything, and take a second. */
  GPtrArray *jobs; /* These InlayJob replace the generated ones of a paper that takes jobs. */
  const char *const *job_names; /* There is one for each of `jobs`. */
  GCancellable *cancellable;
  InlayStudyProgressFunc progress;
  gpointer progress_data;
} InlayStudyOptions;

typedef struct InlayStudy InlayStudy;

/* `method` and `options` must outlive the study. */
InlayStudy *inlay_study_new (const char *method, const InlayStudyOptions *options);
void inlay_study_free (InlayStudy *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayStudy, inlay_study_free)

const InlayStudyOptions *inlay_study_get_options (const InlayStudy *study);
/* Returns `full`, or `quick` if the study is a quick one. */
guint inlay_study_size (const InlayStudy *study, guint full, guint quick);

/* Adds a series for the next inlay_study_run(). The study owns it, and the caller may change it
 * until then. The format gives its NAME=VALUE settings, with spaces between. */
InlaySeries *inlay_study_add (InlayStudy *study, InlayJob *job, const char *job_name,
                              guint n_trials, const char *format, ...) G_GNUC_PRINTF (5, 6);
/* Makes the trials of all series that were added since the last call. `experiment` names them for
 * the progress function. */
gboolean inlay_study_run (InlayStudy *study, const char *experiment, GError **error);

/* Returns a CSV file with a row for each trial so far. */
GString *inlay_study_get_trials_csv (const InlayStudy *study);
