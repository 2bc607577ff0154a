#include "app/files/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "io/json/job-file.h"

#define JOB_SUFFIX ".inlay"
#define NOTE_SUFFIX ".note"
#define NOTE_GROUP "Draft"

struct InlayDraft
{
  GFile *job_file;
  char *note_path;
  int lock; /* the open note; -1 if not held */
};

void
inlay_draft_note_clear (InlayDraftNote *note)
{
  g_clear_pointer (&note->title, g_free);
  g_clear_pointer (&note->uri, g_free);
  g_clear_pointer (&note->fingerprint, g_free);
}

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "inlay", "drafts", NULL);
}

static InlayDraft *
draft_named (const char *name)
{
  g_autofree char *folder = drafts_folder ();
  g_autofree char *job_path = g_strconcat (folder, "/", name, JOB_SUFFIX, NULL);
  InlayDraft *draft = g_new (InlayDraft, 1);

  draft->job_file = g_file_new_for_path (job_path);
  draft->note_path = g_strconcat (folder, "/", name, NOTE_SUFFIX, NULL);
  draft->lock = -1;
  return draft;
}

InlayDraft *
inlay_draft_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return draft_named (name);
}

static void
unlock (InlayDraft *draft)
{
  if (draft->lock >= 0)
    close (draft->lock);
  draft->lock = -1;
}

void
inlay_draft_free (InlayDraft *draft)
{
  unlock (draft);
  g_object_unref (draft->job_file);
  g_free (draft->note_path);
  g_free (draft);
}

static gboolean
lock (InlayDraft *draft)
{
  if (draft->lock < 0)
    draft->lock = g_open (draft->note_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return draft->lock >= 0 && flock (draft->lock, LOCK_EX | LOCK_NB) == 0;
}

GPtrArray *
inlay_draft_find_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_draft_free);
  g_autofree char *folder = drafts_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *entry;

  while (entries != NULL && (entry = g_dir_read_name (entries)) != NULL)
    if (g_str_has_suffix (entry, JOB_SUFFIX))
      {
        g_autofree char *name = g_strndup (entry, strlen (entry) - strlen (JOB_SUFFIX));
        g_autoptr (InlayDraft) draft = draft_named (name);

        if (lock (draft) && g_file_query_exists (draft->job_file, NULL))
          g_ptr_array_add (orphans, g_steal_pointer (&draft));
      }
  return orphans;
}

/* In place, since a new file would not carry the lock. */
static gboolean
write_note (InlayDraft *draft, const InlayDraftNote *note)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *text = NULL;
  gsize size;

  g_key_file_set_string (keys, NOTE_GROUP, "Title", note->title);
  g_key_file_set_string (keys, NOTE_GROUP, "File", note->uri);
  g_key_file_set_string (keys, NOTE_GROUP, "Fingerprint", note->fingerprint);
  text = g_key_file_to_data (keys, &size, NULL);
  return pwrite (draft->lock, text, size, 0) == (gssize) size && ftruncate (draft->lock, size) == 0;
}

gboolean
inlay_draft_write (InlayDraft *draft, const InlayJob *job, const InlayPlan *plan,
                   const InlayDraftNote *note, GError **error)
{
  g_autofree char *folder = drafts_folder ();

  if (g_mkdir_with_parents (folder, 0700) != 0 || !lock (draft) || !write_note (draft, note))
    {
      int code = errno;
      g_autofree char *name = g_filename_display_name (folder);

      g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code), "%s: %s", name,
                   g_strerror (code));
      return FALSE;
    }
  return inlay_job_save (job, plan, draft->job_file, error);
}

InlayJob *
inlay_draft_read (const InlayDraft *draft, InlayPlan **plan, GError **error)
{
  return inlay_job_load (draft->job_file, plan, error);
}

static char *
read_key (GKeyFile *keys, const char *key)
{
  char *value = g_key_file_get_string (keys, NOTE_GROUP, key, NULL);

  return value != NULL ? value : g_strdup ("");
}

InlayDraftNote
inlay_draft_read_note (const InlayDraft *draft)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();

  g_key_file_load_from_file (keys, draft->note_path, G_KEY_FILE_NONE, NULL);
  return (InlayDraftNote){ read_key (keys, "Title"), read_key (keys, "File"),
                           read_key (keys, "Fingerprint") };
}

void
inlay_draft_delete (InlayDraft *draft)
{
  if (draft->lock < 0)
    return;
  g_file_delete (draft->job_file, NULL, NULL);
  g_unlink (draft->note_path);
  unlock (draft);
}
