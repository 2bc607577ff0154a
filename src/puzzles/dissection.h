/* Seeded jobs with a known optimum: their pieces are cut from the stock, and leave no waste. */

#pragma once

#include "model/job.h"

typedef struct
{
  InlayGoal goal;      /* It must be a goal with pieces. */
  guint length, width; /* These are the millimetres of a sheet, or of the roll that is used. */
  guint n_sheets;      /* This many sheets are cut up; 0 counts as 1. */
  guint n_pieces;      /* Each sheet is cut into this many pieces. */
  gboolean guillotine; /* If not set, the job has free cuts and its layout has pinwheels. */
  gboolean rotate;     /* If set, pieces may turn, and half of them are listed turned. */
  guint min_side;      /* No piece has a side of fewer millimetres; 0 counts as 1. */
} InlayDissection;

/* Returns a job with a row for each piece, in a random order. The sheet must have an area of at
 * least (2 × `min_side` - 1)² for each piece, so that there is always a part left to cut. */
InlayJob *inlay_dissection_job_new (const InlayDissection *shape, guint32 seed);
