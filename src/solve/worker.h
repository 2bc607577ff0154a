/* A run on a thread of its own, which never waits for whoever watches it. */

#pragma once

#include "solve/run.h"

/* A snapshot shows how a run stood at one moment. Nothing in it changes, and snapshots share what
 * they can. */
typedef struct
{
  InlayProgress progress;
  double seconds;              /* spent searching, so without pauses */
  InlayPlan *plan;             /* the best so far; NULL only with an error */
  InlayPopulation *population; /* NULL unless it was sampled at this moment */
  char *remark;                /* may be NULL */
  gboolean last;               /* the run is over, and the plan has its cuts and is validated */
  GError *error;               /* why the run was refused or failed; only in the last snapshot */
  /* This is NULL unless the pace asks for them and outlines are being moved apart. */
  InlayPlan *working;
} InlaySnapshot;

void inlay_snapshot_free (InlaySnapshot *snapshot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySnapshot, inlay_snapshot_free)

typedef struct
{
  gboolean paused;         /* a run that starts paused still makes generation 0 */
  guint delay;             /* milliseconds to wait between generations */
  guint population;        /* how many members of each part to sample in a pause and at the end */
  gboolean samples_often;  /* the population is also sampled now and then along the way */
  gboolean working_layout; /* This asks for InlaySnapshot.working. */
} InlayPace;

typedef struct InlayWorker InlayWorker;

/* Starts at once, on its own copy of the job and the options. It ignores `options->stop`. */
InlayWorker *inlay_worker_new (const InlayJob *job, const InlayRunOptions *options, InlayPace pace);
/* Stops the run, and frees the worker. */
void inlay_worker_free (InlayWorker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayWorker, inlay_worker_free)

void inlay_worker_set_pace (InlayWorker *worker, InlayPace pace);
/* Lets a paused run make one generation. */
void inlay_worker_step (InlayWorker *worker);
/* Stops the run, and returns when the last snapshot is there to be taken. */
void inlay_worker_stop (InlayWorker *worker);

/* Returns the InlaySnapshot published since the last call, oldest first. If nobody takes them for
 * long, the older ones are dropped. */
GPtrArray *inlay_worker_take_snapshots (InlayWorker *worker);
