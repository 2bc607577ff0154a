/* A copy of unsaved work in the user's state folder.
 *
 * A draft is two files: the job, and a note of where it belongs. Whoever uses a draft holds a lock
 * on the note, which the system lifts when a process dies: a draft that nobody locks is orphaned.
 */

#pragma once

#include <gio/gio.h>

#include "model/plan.h"

typedef struct InlayDraft InlayDraft;

typedef struct
{
  char *title;
  char *uri;         /* of the job's own file; "" if it has none */
  char *fingerprint; /* of that file as it was last read or written; "" likewise */
} InlayDraftNote;

void inlay_draft_note_clear (InlayDraftNote *note);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (InlayDraftNote, inlay_draft_note_clear)

/* Touches no file until it is written. A draft is for one thread at a time. */
InlayDraft *inlay_draft_new (void);
/* Leaves the files as they are, to be found again. */
void inlay_draft_free (InlayDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDraft, inlay_draft_free)

/* The orphaned InlayDraft, each now locked. */
GPtrArray *inlay_draft_find_orphans (void);

gboolean inlay_draft_write (InlayDraft *draft, const InlayJob *job, const InlayPlan *plan,
                            const InlayDraftNote *note, GError **error);
InlayJob *inlay_draft_read (const InlayDraft *draft, InlayPlan **plan, GError **error);
/* What a damaged note lacks is "". */
InlayDraftNote inlay_draft_read_note (const InlayDraft *draft);
void inlay_draft_delete (InlayDraft *draft);
