/* A document's place on disk: opening, saving, autosave and recovery, without any dialog. */

#pragma once

#include "app/document/document.h"
#include "app/storage/backup.h"

typedef struct InlayStore InlayStore;

InlayStore *inlay_store_new (InlayDocument *document);
/* Deletes the backup, unless inlay_store_abandon() has kept it. */
void inlay_store_free (InlayStore *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayStore, inlay_store_free)

/* Leaves any unsaved changes to be recovered, for when the program must end without asking. */
void inlay_store_abandon (InlayStore *store);

/* Each replaces what the document holds; a failure leaves it as it was. */
void inlay_store_start (InlayStore *store, InlayJob *job, InlayPlan *plan);
gboolean inlay_store_open (InlayStore *store, GFile *file, GError **error);
/* Takes over the backup. */
gboolean inlay_store_recover (InlayStore *store, InlayBackup *backup, GError **error);

/* Whether the document's file now holds something else than when it was opened or saved. */
gboolean inlay_store_changed_on_disk (const InlayStore *store);
/* During a search, the plan saved is the one shown. */
gboolean inlay_store_save (InlayStore *store, GFile *file, GError **error);
