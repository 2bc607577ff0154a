/* A document's place on disk: opening, saving, autosave and recovery, without any dialog. Jobs are
 * opened and saved on other threads. */

#pragma once

#include "app/document/document.h"
#include "app/storage/backup.h"

typedef struct InlayStore InlayStore;

/* What a job file holds. */
typedef struct
{
  GFile *file;
  InlayJob *job;
  InlayPlan *plan;   /* may be NULL */
  char *fingerprint; /* the checksum of the file's content */
} InlayOpenedJob;

void inlay_opened_job_free (InlayOpenedJob *opened);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayOpenedJob, inlay_opened_job_free)

/* Reads a job file on another thread. It changes no document. */
void inlay_job_open_async (GFile *file, GCancellable *cancellable, GAsyncReadyCallback callback,
                           gpointer data);
InlayOpenedJob *inlay_job_open_finish (GAsyncResult *result, GError **error);

InlayStore *inlay_store_new (InlayDocument *document);
/* Waits for a save and cancels any reading. It deletes the backup, unless that save has failed or
 * inlay_store_abandon() has kept it. */
void inlay_store_free (InlayStore *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayStore, inlay_store_free)
/* Waits for a save, and leaves any unsaved changes to be recovered. It is for when the program must
 * end without asking. */
void inlay_store_abandon (InlayStore *store);

/* Notes that a file is being read for the document, and cancels any earlier reading. The store owns
 * the result, which it also cancels when the document gets another job. */
GCancellable *inlay_store_begin_reading (InlayStore *store);
/* Returns whether the document is as it was when the reading began, and is not being saved. Only
 * then may what was read replace it. */
gboolean inlay_store_end_reading (InlayStore *store);
gboolean inlay_store_is_reading (const InlayStore *store);

/* Gives the document a job that has no file. */
void inlay_store_start (InlayStore *store, InlayJob *job, InlayPlan *plan);
/* Gives the document a job that was read from a file. */
void inlay_store_open (InlayStore *store, const InlayOpenedJob *opened);
/* Gives the document the job of a backup, which it takes over. A failure changes nothing. */
gboolean inlay_store_recover (InlayStore *store, InlayBackup *backup, GError **error);

/* `error` is NULL if the file was written. */
typedef void (*InlaySaveDone) (GFile *file, const GError *error, gpointer data);

/* Writes the document as it is now, with the best plan so far if a search is running. Unless
 * `overwrite` is set, it fails with G_IO_ERROR_WRONG_ETAG if the file has changed since it was
 * opened or saved. No other save may be running. `done` is not called if the store is freed or
 * abandoned first. */
void inlay_store_save (InlayStore *store, GFile *file, gboolean overwrite, InlaySaveDone done,
                       gpointer data);
gboolean inlay_store_is_saving (const InlayStore *store);
