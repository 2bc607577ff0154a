/* Keeps a backup of a document for as long as it has unsaved changes. */

#pragma once

#include "app/document/document.h"
#include "app/storage/backup.h"

typedef struct InlayAutosave InlayAutosave;

/* Takes over the backup. `fingerprint` is read at each write, and must outlast the autosave. */
InlayAutosave *inlay_autosave_new (InlayDocument *document, InlayBackup *backup,
                                   char *const *fingerprint);
/* Frees the autosave. It writes out any unsaved changes if `keep` is set, and otherwise deletes the
 * backup. */
void inlay_autosave_end (InlayAutosave *autosave, gboolean keep);
