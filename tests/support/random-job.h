/* Seeded random jobs for property tests. Every job is valid, and a seed always gives the same. */

#pragma once

#include "model/job.h"

/* What a job of rectangles may have; the seed decides which of them it does have. */
typedef enum
{
  RANDOM_JOB_GUILLOTINE = 1 << 0,
  RANDOM_JOB_FREE_CUTS = 1 << 1,
  RANDOM_JOB_STOCKS = 1 << 2, /* several rows, with quantities and costs */
  RANDOM_JOB_MATERIALS = 1 << 3,
  RANDOM_JOB_DEFECTS = 1 << 4,
  RANDOM_JOB_GROUPS = 1 << 5,
  RANDOM_JOB_MISFITS = 1 << 6,   /* pieces that fit no stock, and stock that runs out */
  RANDOM_JOB_ALL = (1 << 7) - 1, /* This has every option for rectangles on sheets. */
  RANDOM_JOB_BARS = 1 << 7,      /* Bars stand beside the sheets, unless the job is a roll. */
  /* Pieces get outlines, holes, angles and mirroring, and sheets with free cuts may be irregular.
   */
  RANDOM_JOB_OUTLINES = 1 << 8,
} RandomJobOptions;

/* Kerf, trim, grain, units, banding, labels, disabled rows and goals always vary. */
InlayJob *random_job_new_full (guint32 seed, InlayGoal goal, RandomJobOptions options,
                               guint most_rows);
/* With every option, and up to a dozen rows. */
InlayJob *random_job_new (guint32 seed, InlayGoal goal);
