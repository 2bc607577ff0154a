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
  char *uri;         /* of the job's own file; "" if it has none */
  char *fingerprint; /* of that file as it was last read or written; "" likewise */
} InlayBackupNote;

void inlay_backup_note_clear (InlayBackupNote *note);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayBackupNote, inlay_backup_note_clear)

/* Touches no file until it is written. A backup is for one thread at a time. */
InlayBackup *inlay_backup_new (void);
/* Leaves the files as they are, to be found again. */
void inlay_backup_free (InlayBackup *backup);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBackup, inlay_backup_free)

/* The orphaned InlayBackup, each now locked. */
GPtrArray *inlay_backup_find_orphans (void);

gboolean inlay_backup_write (InlayBackup *backup, const InlayJob *job, const InlayPlan *plan,
                             const InlayBackupNote *note, GError **error);
InlayJob *inlay_backup_read (const InlayBackup *backup, InlayPlan **plan, GError **error);
/* What a damaged note lacks is "". */
InlayBackupNote inlay_backup_read_note (const InlayBackup *backup);
void inlay_backup_delete (InlayBackup *backup);
