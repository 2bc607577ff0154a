/* Seeded jobs with a known optimum: their pieces are cut from the stock, and leave no waste. */

#pragma once

#include "model/job.h"

typedef struct
{
  InlayGoal goal;      /* sheets, fill or roll */
  guint length, width; /* in millimetres, of a sheet or of the roll that is used */
  guint n_sheets;      /* for the kind `sheets`; 0 counts as 1 */
  guint n_pieces;      /* on each sheet; at most its area */
  gboolean guillotine; /* else the job has free cuts, and its layout interlocking pinwheels */
  gboolean rotate;     /* pieces may turn, and half of them are listed turned */
} PerfectPacking;

/* The rows are shuffled, each with one copy. No limit is set on the stages. */
InlayJob *perfect_packing_new (const PerfectPacking *shape, guint32 seed);
