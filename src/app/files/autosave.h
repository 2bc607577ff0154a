/* Keeps a draft of a document for as long as it has unsaved changes. */

#pragma once

#include "app/document/document.h"
#include "app/files/draft.h"

typedef struct InlayAutosave InlayAutosave;

/* Takes over the draft. `fingerprint` is read at each write, and must outlast the autosave. */
InlayAutosave *inlay_autosave_new (InlayDocument *document, InlayDraft *draft,
                                   char *const *fingerprint);
/* With `keep`, unsaved changes are written out to be recovered; without, the draft is deleted. */
void inlay_autosave_end (InlayAutosave *autosave, gboolean keep);
