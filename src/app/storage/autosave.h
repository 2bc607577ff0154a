/* Keeps a backup of a document for as long as it has unsaved changes. */

#pragma once

#include "app/document/document.h"
#include "app/storage/backup.h"

typedef struct InlayAutosave InlayAutosave;

/* Takes over the backup. `fingerprint` is read at each write, and must outlast the autosave. */
InlayAutosave *inlay_autosave_new (InlayDocument *document, InlayBackup *backup,
                                   char *const *fingerprint);
/* With `keep`, unsaved changes are written out to be recovered; without, the backup is deleted. */
void inlay_autosave_end (InlayAutosave *autosave, gboolean keep);
