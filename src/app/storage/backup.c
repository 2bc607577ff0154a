#include "app/storage/backup.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "io/json/job-file.h"

#define JOB_SUFFIX ".inlay"
#define NOTE_SUFFIX ".note"
#define NOTE_GROUP "Backup"

struct InlayBackup
{
  GFile *job_file;
  char *note_path;
  int lock; /* the open note; -1 if not held */
};

void
inlay_backup_note_clear (InlayBackupNote *note)
{
  g_clear_pointer (&note->title, g_free);
  g_clear_pointer (&note->uri, g_free);
  g_clear_pointer (&note->fingerprint, g_free);
}

static char *
backups_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "inlay", "backups", NULL);
}

static InlayBackup *
backup_named (const char *name)
{
  g_autofree char *folder = backups_folder ();
  g_autofree char *job_path = g_strconcat (folder, "/", name, JOB_SUFFIX, NULL);
  InlayBackup *backup = g_new (InlayBackup, 1);

  backup->job_file = g_file_new_for_path (job_path);
  backup->note_path = g_strconcat (folder, "/", name, NOTE_SUFFIX, NULL);
  backup->lock = -1;
  return backup;
}

InlayBackup *
inlay_backup_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return backup_named (name);
}

static void
unlock (InlayBackup *backup)
{
  if (backup->lock >= 0)
    close (backup->lock);
  backup->lock = -1;
}

void
inlay_backup_free (InlayBackup *backup)
{
  unlock (backup);
  g_object_unref (backup->job_file);
  g_free (backup->note_path);
  g_free (backup);
}

static gboolean
lock (InlayBackup *backup)
{
  if (backup->lock < 0)
    backup->lock = g_open (backup->note_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return backup->lock >= 0 && flock (backup->lock, LOCK_EX | LOCK_NB) == 0;
}

GPtrArray *
inlay_backup_find_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_backup_free);
  g_autofree char *folder = backups_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *entry;

  while (entries != NULL && (entry = g_dir_read_name (entries)) != NULL)
    if (g_str_has_suffix (entry, JOB_SUFFIX))
      {
        g_autofree char *name = g_strndup (entry, strlen (entry) - strlen (JOB_SUFFIX));
        g_autoptr (InlayBackup) backup = backup_named (name);

        if (lock (backup) && g_file_query_exists (backup->job_file, NULL))
          g_ptr_array_add (orphans, g_steal_pointer (&backup));
      }
  return orphans;
}

/* The note is written in place, since a new file would not carry the lock. */
static gboolean
write_note (InlayBackup *backup, const InlayBackupNote *note)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *text = NULL;
  gsize size;

  g_key_file_set_string (keys, NOTE_GROUP, "Title", note->title);
  g_key_file_set_string (keys, NOTE_GROUP, "File", note->uri);
  g_key_file_set_string (keys, NOTE_GROUP, "Fingerprint", note->fingerprint);
  text = g_key_file_to_data (keys, &size, NULL);
  return pwrite (backup->lock, text, size, 0) == (gssize) size
         && ftruncate (backup->lock, size) == 0;
}

gboolean
inlay_backup_write (InlayBackup *backup, const InlayJob *job, const InlayPlan *plan,
                    const InlayBackupNote *note, GError **error)
{
  g_autofree char *folder = backups_folder ();

  if (g_mkdir_with_parents (folder, 0700) != 0 || !lock (backup) || !write_note (backup, note))
    {
      int code = errno;
      g_autofree char *name = g_filename_display_name (folder);

      g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code), "%s: %s", name,
                   g_strerror (code));
      return FALSE;
    }
  return inlay_job_save (job, plan, backup->job_file, error);
}

InlayJob *
inlay_backup_read (const InlayBackup *backup, InlayPlan **plan, GError **error)
{
  return inlay_job_load (backup->job_file, plan, error);
}

static char *
read_key (GKeyFile *keys, const char *key)
{
  char *value = g_key_file_get_string (keys, NOTE_GROUP, key, NULL);

  return value != NULL ? value : g_strdup ("");
}

InlayBackupNote
inlay_backup_read_note (const InlayBackup *backup)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();

  g_key_file_load_from_file (keys, backup->note_path, G_KEY_FILE_NONE, NULL);
  return (InlayBackupNote){ read_key (keys, "Title"), read_key (keys, "File"),
                            read_key (keys, "Fingerprint") };
}

void
inlay_backup_delete (InlayBackup *backup)
{
  if (backup->lock < 0)
    return;
  g_file_delete (backup->job_file, NULL, NULL);
  g_unlink (backup->note_path);
  unlock (backup);
}
