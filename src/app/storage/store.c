#include "app/storage/store.h"

#include <glib/gi18n.h>

#include "app/storage/autosave.h"
#include "io/atomic-write.h"
#include "io/json/job-file.h"
#include "io/read-file.h"
#include "model/check/validate.h"
#include "model/saw/cuts.h"

/* A save in progress, which its task owns. */
typedef struct
{
  InlayStore *store; /* NULL once the store has taken the result */
  InlaySaveDone done;
  gpointer data;

  GFile *file;
  InlayJob *job;
  InlayPlan *plan;            /* may be NULL */
  char *expected_fingerprint; /* NULL to replace whatever the file holds */

  /* The thread sets `fingerprint` or `error`, and then `finished`. */
  char *fingerprint;
  GError *error;
  gboolean finished;
  GMutex mutex;
  GCond condition;
} Save;

struct InlayStore
{
  InlayDocument *document;
  char *fingerprint;       /* "" without a file */
  InlayAutosave *autosave; /* NULL once abandoned */
  Save *save;              /* NULL unless one is in progress */
  GCancellable *reading;   /* NULL unless a file is being read */
  gboolean changed_while_reading;
};

void
inlay_opened_job_free (InlayOpenedJob *opened)
{
  g_object_unref (opened->file);
  inlay_job_unref (opened->job);
  g_clear_pointer (&opened->plan, inlay_plan_unref);
  g_free (opened->fingerprint);
  g_free (opened);
}

static void
open_in_thread (GTask *task, gpointer file, gpointer unused, GCancellable *cancellable)
{
  GError *error = NULL;
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_JOB_MEGABYTES, &error);
  InlayPlan *plan = NULL;
  InlayJob *job = bytes != NULL ? inlay_job_parse (bytes, &plan, &error) : NULL;

  if (job == NULL)
    {
      if (bytes != NULL)
        inlay_fail_in_file (&error, file);
      g_task_return_error (task, error);
      return;
    }

  InlayOpenedJob *opened = g_new (InlayOpenedJob, 1);

  *opened = (InlayOpenedJob){ g_object_ref (file), job, plan,
                              g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes) };
  g_task_return_pointer (task, opened, (GDestroyNotify) inlay_opened_job_free);
}

void
inlay_job_open_async (GFile *file, GCancellable *cancellable, GAsyncReadyCallback callback,
                      gpointer data)
{
  g_autoptr (GTask) task = g_task_new (file, cancellable, callback, data);

  g_task_run_in_thread (task, open_in_thread);
}

InlayOpenedJob *
inlay_job_open_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

static void
cancel_reading (InlayStore *store)
{
  g_cancellable_cancel (store->reading);
  g_clear_object (&store->reading);
}

GCancellable *
inlay_store_begin_reading (InlayStore *store)
{
  cancel_reading (store);
  store->reading = g_cancellable_new ();
  store->changed_while_reading = FALSE;
  return store->reading;
}

gboolean
inlay_store_end_reading (InlayStore *store)
{
  g_clear_object (&store->reading);
  return !store->changed_while_reading && store->save == NULL;
}

gboolean
inlay_store_is_reading (const InlayStore *store)
{
  return store->reading != NULL;
}

/* The document notifies this property after every change and every save. */
static void
on_modified (InlayStore *store)
{
  store->changed_while_reading = TRUE;
}

InlayStore *
inlay_store_new (InlayDocument *document)
{
  InlayStore *store = g_new0 (InlayStore, 1);

  store->document = g_object_ref (document);
  store->fingerprint = g_strdup ("");
  store->autosave = inlay_autosave_new (document, inlay_backup_new (), &store->fingerprint);
  g_signal_connect_swapped (document, "notify::modified", G_CALLBACK (on_modified), store);
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (cancel_reading), store);
  return store;
}

static void
end_autosave (InlayStore *store, gboolean keep)
{
  if (store->autosave != NULL)
    inlay_autosave_end (g_steal_pointer (&store->autosave), keep);
}

static void
attach (InlayStore *store, GFile *file, const char *fingerprint)
{
  inlay_set_text (&store->fingerprint, fingerprint);
  inlay_document_set_file (store->document, file);
}

/* Blocks until the save is over, and brings the document up to date. Returns whether it worked. */
static gboolean
finish_save (InlayStore *store)
{
  Save *save = g_steal_pointer (&store->save);

  g_mutex_lock (&save->mutex);
  while (!save->finished)
    g_cond_wait (&save->condition, &save->mutex);
  g_mutex_unlock (&save->mutex);

  save->store = NULL;
  if (save->error != NULL)
    return FALSE;
  attach (store, save->file, save->fingerprint);
  inlay_document_finish_save (store->document);
  return TRUE;
}

void
inlay_store_abandon (InlayStore *store)
{
  if (store->save != NULL)
    finish_save (store);
  end_autosave (store, TRUE);
}

void
inlay_store_free (InlayStore *store)
{
  gboolean save_failed = store->save != NULL && !finish_save (store);

  cancel_reading (store);
  end_autosave (store, save_failed);
  g_signal_handlers_disconnect_by_data (store->document, store);
  g_object_unref (store->document);
  g_free (store->fingerprint);
  g_free (store);
}

void
inlay_store_start (InlayStore *store, InlayJob *job, InlayPlan *plan)
{
  attach (store, NULL, "");
  inlay_document_load (store->document, job, plan);
}

void
inlay_store_open (InlayStore *store, const InlayOpenedJob *opened)
{
  attach (store, opened->file, opened->fingerprint);
  inlay_document_load (store->document, opened->job, opened->plan);
}

gboolean
inlay_store_recover (InlayStore *store, InlayBackup *backup, GError **error)
{
  g_autoptr (InlayBackup) owned = backup;
  g_auto (InlayBackupNote) note = inlay_backup_read_note (backup);
  g_autoptr (GFile) file = *note.uri != '\0' ? g_file_new_for_uri (note.uri) : NULL;
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = inlay_backup_read (backup, &plan, error);

  if (job == NULL)
    return FALSE;

  /* The backup stays on disk throughout, so that a second kill loses nothing either. */
  end_autosave (store, FALSE);
  attach (store, file, note.fingerprint);
  inlay_document_load (store->document, job, plan);
  inlay_document_set_modified (store->document, TRUE);
  store->autosave =
      inlay_autosave_new (store->document, g_steal_pointer (&owned), &store->fingerprint);
  return TRUE;
}

/* Returns a checksum of the content, or "" if the file cannot be read. Times are too coarse, and a
 * file that was only touched is no conflict. */
static char *
take_fingerprint (GFile *file)
{
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);
  g_autoptr (GFileInputStream) stream = NULL;
  guchar buffer[16384];
  gssize size;

  if (g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_REGULAR)
    stream = g_file_read (file, NULL, NULL);
  if (stream == NULL)
    return g_strdup ("");
  while ((size = g_input_stream_read (G_INPUT_STREAM (stream), buffer, sizeof buffer, NULL, NULL))
         > 0)
    g_checksum_update (checksum, buffer, size);
  return g_strdup (g_checksum_get_string (checksum));
}

static gboolean
check_unchanged (const Save *save, GError **error)
{
  if (save->expected_fingerprint == NULL)
    return TRUE;

  g_autofree char *fingerprint = take_fingerprint (save->file);

  if (*fingerprint == '\0' || g_str_equal (fingerprint, save->expected_fingerprint))
    return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG, _ ("File Changed on Disk"));
  return FALSE;
}

static GBytes *
serialise (const Save *save)
{
  g_autoptr (InlayPlan) plan = save->plan != NULL ? inlay_plan_copy (save->plan) : NULL;

  if (plan != NULL)
    inlay_plan_add_cuts (save->job, plan);
  /* The lists are the user's work: a plan that fails the validator must not keep them unsaved. */
  if (plan != NULL && !inlay_plan_validate (save->job, plan, NULL))
    g_clear_pointer (&plan, inlay_plan_unref);
  return inlay_job_serialise (save->job, plan);
}

static void
save_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Save *save = data;
  g_autoptr (GBytes) bytes = serialise (save);

  if (check_unchanged (save, &save->error)
      && inlay_write_atomically (save->file, bytes, &save->error))
    save->fingerprint = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);

  g_mutex_lock (&save->mutex);
  save->finished = TRUE;
  g_cond_signal (&save->condition);
  g_mutex_unlock (&save->mutex);
  g_task_return_boolean (task, TRUE);
}

static void
on_save_finished (GObject *source, GAsyncResult *result, gpointer data)
{
  Save *save = data;

  if (save->store == NULL)
    return;
  finish_save (save->store);
  save->done (save->file, save->error, save->data);
}

static void
save_free (gpointer data)
{
  Save *save = data;

  g_object_unref (save->file);
  inlay_job_unref (save->job);
  g_clear_pointer (&save->plan, inlay_plan_unref);
  g_free (save->expected_fingerprint);
  g_free (save->fingerprint);
  g_clear_error (&save->error);
  g_mutex_clear (&save->mutex);
  g_cond_clear (&save->condition);
  g_free (save);
}

void
inlay_store_save (InlayStore *store, GFile *file, gboolean overwrite, InlaySaveDone done,
                  gpointer data)
{
  g_return_if_fail (store->save == NULL);

  InlayPlan *plan = inlay_document_get_plan_to_save (store->document);
  Save *save = g_new (Save, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_save_finished, save);

  *save = (Save){
    .store = store,
    .done = done,
    .data = data,
    .file = g_object_ref (file),
    .job = inlay_job_ref (inlay_document_get_job (store->document)),
    .plan = plan != NULL ? inlay_plan_ref (plan) : NULL,
    .expected_fingerprint = overwrite ? NULL : g_strdup (store->fingerprint),
  };
  g_mutex_init (&save->mutex);
  g_cond_init (&save->condition);
  store->save = save;
  inlay_document_begin_save (store->document);
  g_task_set_task_data (task, save, save_free);
  g_task_run_in_thread (task, save_in_thread);
}

gboolean
inlay_store_is_saving (const InlayStore *store)
{
  return store->save != NULL;
}
