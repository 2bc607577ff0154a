#include "app/storage/autosave.h"

#include <glib/gi18n.h>

/* A kill loses at most this much work, and a burst of edits is still written only once. */
#define AUTOSAVE_DELAY_MS 700
/* A search finds plans all the time, and can soon repeat its last few seconds. */
#define SEARCH_SAVE_DELAY_MS 10000

struct InlayAutosave
{
  InlayDocument *document;
  char *const *fingerprint;
  InlayBackup *backup; /* Only the writer's thread uses this. */
  GThreadPool *writer; /* It has one thread, so it serves requests in order. */
  int n_requests;      /* This counts the requests that wait, atomically. */
  guint edit_timer, search_timer;
  GError *failure; /* The writer sets this once, atomically. */
  gboolean failure_told;
};

typedef struct
{
  InlayJob *job; /* NULL to delete the backup */
  InlayPlan *plan;
  InlayBackupNote note;
} Request;

static void
serve (gpointer data, gpointer user_data)
{
  g_autofree Request *request = data;
  InlayAutosave *autosave = user_data;
  g_autoptr (InlayJob) job = request->job;
  g_autoptr (InlayPlan) plan = request->plan;
  g_auto (InlayBackupNote) note = request->note;
  g_autoptr (GError) error = NULL;
  gboolean overtaken = !g_atomic_int_dec_and_test (&autosave->n_requests);

  if (job == NULL)
    inlay_backup_delete (autosave->backup);
  else if (!overtaken && !inlay_backup_write (autosave->backup, job, plan, &note, &error)
           && g_atomic_pointer_get (&autosave->failure) == NULL)
    g_atomic_pointer_set (&autosave->failure, g_steal_pointer (&error));
}

static void
send_request (InlayAutosave *autosave, gboolean keep)
{
  InlayDocument *document = autosave->document;
  InlayPlan *plan = inlay_document_get_plan_to_save (document);
  GFile *file = inlay_document_get_file (document);
  Request *request = g_new0 (Request, 1);

  if (keep && (inlay_document_is_modified (document) || inlay_document_is_running (document)))
    {
      request->job = inlay_job_ref (inlay_document_get_job (document));
      request->plan = plan != NULL ? inlay_plan_ref (plan) : NULL;
      request->note.title = inlay_document_dup_title (document);
      request->note.uri = file != NULL ? g_file_get_uri (file) : g_strdup ("");
      request->note.fingerprint = g_strdup (*autosave->fingerprint);
    }
  g_clear_handle_id (&autosave->edit_timer, g_source_remove);
  g_clear_handle_id (&autosave->search_timer, g_source_remove);
  g_atomic_int_inc (&autosave->n_requests);
  g_thread_pool_push (autosave->writer, request, NULL);
}

static void
tell_failure_once (InlayAutosave *autosave)
{
  const GError *failure = g_atomic_pointer_get (&autosave->failure);
  g_autofree char *text = NULL;

  if (failure == NULL || autosave->failure_told)
    return;
  autosave->failure_told = TRUE;
  text = g_strdup_printf (_ ("Autosave is not working: %s"), failure->message);
  inlay_document_tell (autosave->document, text);
}

static void
on_due (gpointer data)
{
  InlayAutosave *autosave = data;

  tell_failure_once (autosave);
  send_request (autosave, TRUE);
}

/* The document notifies this property after every change. */
static void
on_modified (InlayAutosave *autosave)
{
  if (!inlay_document_is_modified (autosave->document))
    send_request (autosave, FALSE);
  else if (autosave->edit_timer == 0)
    autosave->edit_timer = g_timeout_add_once (AUTOSAVE_DELAY_MS, on_due, autosave);
}

static void
on_plan_changed (InlayAutosave *autosave)
{
  if (inlay_document_is_running (autosave->document) && autosave->search_timer == 0)
    autosave->search_timer = g_timeout_add_once (SEARCH_SAVE_DELAY_MS, on_due, autosave);
}

InlayAutosave *
inlay_autosave_new (InlayDocument *document, InlayBackup *backup, char *const *fingerprint)
{
  InlayAutosave *autosave = g_new0 (InlayAutosave, 1);

  autosave->document = g_object_ref (document);
  autosave->fingerprint = fingerprint;
  autosave->backup = backup;
  autosave->writer = g_thread_pool_new (serve, autosave, 1, FALSE, NULL);
  g_signal_connect_swapped (document, "notify::modified", G_CALLBACK (on_modified), autosave);
  g_signal_connect_swapped (document, "plan-changed", G_CALLBACK (on_plan_changed), autosave);
  return autosave;
}

void
inlay_autosave_end (InlayAutosave *autosave, gboolean keep)
{
  g_signal_handlers_disconnect_by_data (autosave->document, autosave);
  send_request (autosave, keep);
  g_thread_pool_free (autosave->writer, FALSE, TRUE);
  inlay_backup_free (autosave->backup);
  g_object_unref (autosave->document);
  g_clear_error (&autosave->failure);
  g_free (autosave);
}
