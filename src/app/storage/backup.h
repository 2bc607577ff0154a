/* A copy of unsaved work in the user's state folder.
 *
 * A backup is two files: the job, and a note of where it belongs. Whoever uses a backup holds a
 * lock on the note, which the system lifts when a process dies: a backup that nobody locks is
 * orphaned.
 */

#pragma once

#include <gio/gio.h>

#include "model/plan.h"

typedef struct InlayBackup InlayBackup;

typedef struct
{
  char *title;
  char *uri;         /* This names the job's own file, or is empty. */
  char *fingerprint; /* This is that file's last known checksum, or is empty. */
} InlayBackupNote;

void inlay_backup_note_clear (InlayBackupNote *note);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayBackupNote, inlay_backup_note_clear)

/* Returns a backup that has no files until it is written. Only one thread may use it at a time. */
InlayBackup *inlay_backup_new (void);
/* Frees the backup, and leaves its files to be found again. */
void inlay_backup_free (InlayBackup *backup);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBackup, inlay_backup_free)

/* Returns each InlayBackup that no process holds, and locks it. */
GPtrArray *inlay_backup_find_orphans (void);

gboolean inlay_backup_write (InlayBackup *backup, const InlayJob *job, const InlayPlan *plan,
                             const InlayBackupNote *note, GError **error);
InlayJob *inlay_backup_read (const InlayBackup *backup, InlayPlan **plan, GError **error);
/* Returns the note. A string that a damaged note lacks is empty. */
InlayBackupNote inlay_backup_read_note (const InlayBackup *backup);
/* Deletes the files, if this process holds their lock. */
void inlay_backup_delete (InlayBackup *backup);
