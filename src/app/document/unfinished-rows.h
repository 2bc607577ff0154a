/* These functions find a job's unfinished rows, and keep them in their places through edits. */

#pragma once

#include "app/document/document.h"
#include "model/edit/unfinished.h"

/* Returns the edit's job, or a copy of it, in which the unfinished rows that the edit has left
 * untouched have moved with the rows around them. A bad cell goes when its row is removed. */
InlayJob *inlay_edit_place_unfinished_rows (const InlayEdit *edit, const InlayJob *old_job);

/* If all of the job's stock is in new rows that are unfinished, returns the first of them.
 * Otherwise it returns NULL. */
const InlayUnfinishedRow *inlay_job_find_only_unfinished_stock (const InlayJob *job);
