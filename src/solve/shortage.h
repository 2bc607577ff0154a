/* How many more sheets a job needs when its stock has run out. */

#pragma once

#include <gio/gio.h>

#include "model/plan.h"

/* The numbers come from a plan that was really made, so they are enough. A long search may do
 * with fewer. */
typedef struct
{
  guint n_sheets;         /* in all */
  guint n_placed;         /* how many more pieces are placed with them */
  gboolean finishes;      /* whether no piece is left out then */
  guint sheets_of_rows[]; /* what to add to the quantity of each row of stock */
} InlayShortage;

/* Returns NULL unless more sheets would place pieces that the valid plan leaves out. The same job
 * and plan always give the same answer, in about the time that a first plan takes. `cancellable`
 * may be NULL; once it is cancelled the answer may be too high. Free the result with g_free(). */
InlayShortage *inlay_shortage_find (const InlayJob *job, const InlayPlan *plan,
                                    GCancellable *cancellable);

/* Returns how many of the shortage's `n_sheets` are bars. */
guint inlay_shortage_count_bars (const InlayShortage *shortage, const InlayJob *job);
/* Returns a translated sentence such as "2 more sheets would finish the job: …". */
char *inlay_shortage_describe (const InlayShortage *shortage, const InlayJob *job);
