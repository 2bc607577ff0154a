/* These functions change a document's unfinished rows, and keep them in their places. */

#pragma once

#include "app/document/document.h"
#include "model/edit/unfinished.h"

/* Returns the edit's job, or a copy of it, in which the unfinished rows that the edit has left
 * untouched have moved with the rows around them. A bad cell goes when its row is removed. */
InlayJob *inlay_edit_place_unfinished_rows (const InlayEdit *edit, const InlayJob *old_job);

/* Lets a search go on without the unfinished rows. They stay in the job, and stop the search again
 * once their list is edited or the job is opened anew. */
void inlay_document_skip_unfinished_rows (InlayDocument *document);
/* Removes the new rows and the text of the bad cells, as one step that can be undone. */
void inlay_document_discard_unfinished_rows (InlayDocument *document);

/* If all of the job's stock is in new rows that are unfinished, returns the first of them.
 * Otherwise it returns NULL. */
const InlayUnfinishedRow *inlay_job_find_only_unfinished_stock (const InlayJob *job);
