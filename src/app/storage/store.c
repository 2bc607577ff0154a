#include "app/storage/store.h"

#include "app/storage/autosave.h"
#include "io/atomic-write.h"
#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "model/saw/cuts.h"

struct InlayStore
{
  InlayDocument *document;
  char *fingerprint;       /* "" without a file */
  InlayAutosave *autosave; /* NULL once abandoned */
};

InlayStore *
inlay_store_new (InlayDocument *document)
{
  InlayStore *store = g_new (InlayStore, 1);

  store->document = g_object_ref (document);
  store->fingerprint = g_strdup ("");
  store->autosave = inlay_autosave_new (document, inlay_backup_new (), &store->fingerprint);
  return store;
}

static void
end_autosave (InlayStore *store, gboolean keep)
{
  if (store->autosave != NULL)
    inlay_autosave_end (g_steal_pointer (&store->autosave), keep);
}

void
inlay_store_abandon (InlayStore *store)
{
  end_autosave (store, TRUE);
}

void
inlay_store_free (InlayStore *store)
{
  end_autosave (store, FALSE);
  g_object_unref (store->document);
  g_free (store->fingerprint);
  g_free (store);
}

/* Of the content: times are too coarse, and a file that was only touched is no conflict. "" if the
 * file cannot be read. */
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

static void
attach (InlayStore *store, GFile *file, const char *fingerprint)
{
  inlay_set_text (&store->fingerprint, fingerprint);
  inlay_document_set_file (store->document, file);
}

void
inlay_store_start (InlayStore *store, InlayJob *job, InlayPlan *plan)
{
  attach (store, NULL, "");
  inlay_document_load (store->document, job, plan);
}

gboolean
inlay_store_open (InlayStore *store, GFile *file, GError **error)
{
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = inlay_job_load (file, &plan, error);
  g_autofree char *fingerprint = NULL;

  if (job == NULL)
    return FALSE;
  fingerprint = take_fingerprint (file);
  attach (store, file, fingerprint);
  inlay_document_load (store->document, job, plan);
  return TRUE;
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

gboolean
inlay_store_changed_on_disk (const InlayStore *store)
{
  GFile *file = inlay_document_get_file (store->document);
  g_autofree char *fingerprint = file != NULL ? take_fingerprint (file) : g_strdup ("");

  return *fingerprint != '\0' && !g_str_equal (fingerprint, store->fingerprint);
}

static InlayPlan *
copy_plan_to_save (InlayDocument *document)
{
  const InlayPlan *plan = inlay_document_get_plan_to_save (document);
  InlayPlan *copy;

  if (plan == NULL)
    return NULL;
  copy = inlay_plan_copy (plan);
  inlay_plan_add_cuts (inlay_document_get_job (document), copy);
  return copy;
}

gboolean
inlay_store_save (InlayStore *store, GFile *file, GError **error)
{
  const InlayJob *job = inlay_document_get_job (store->document);
  g_autoptr (InlayPlan) plan = copy_plan_to_save (store->document);
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *fingerprint = NULL;

  /* The lists are the user's work: a plan that fails the validator must not keep them unsaved. */
  if (plan != NULL && !inlay_plan_validate (job, plan, NULL))
    g_clear_pointer (&plan, inlay_plan_unref);
  bytes = inlay_job_serialise (job, plan);
  if (!inlay_write_atomically (file, bytes, error))
    return FALSE;

  fingerprint = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  attach (store, file, fingerprint);
  inlay_document_set_modified (store->document, FALSE);
  return TRUE;
}
