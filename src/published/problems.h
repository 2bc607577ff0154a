/* The problems on which the papers tried their methods. Each job names its method. */

#pragma once

#include "geometry/region-presets.h"
#include "model/job.h"

/* With the edge term weighted like this, the layouts of points come nearest to the paper's. */
#define INLAY_FRANCK_EDGE_WEIGHT 0.25

/* Returns the pieces of Lipnitskii's Table 1 or 2, on his sheet. */
InlayJob *inlay_lipnitskii_job_new (guint table);

typedef enum
{
  INLAY_SHEET_WIDE,
  INLAY_SHEET_LONG, /* It is at least three times as long as wide. */
} InlaySheetProportion;

/* Returns a sheet cut up at random, as Sergievskiy and Syroezhkin do not give their jobs. Both
 * proportions have the same area. */
InlayJob *inlay_sergievskiy_job_new (InlaySheetProportion proportion, guint n_pieces, guint32 seed);

/* Returns 40 × 15 of a roll cut up at random, as Jakobs made the jobs of Gómez and de la Fuente. */
InlayJob *inlay_gomez_job_new (guint n_pieces, guint32 seed);

/* Returns the board of side 64 of Illyés and Pál, to be divided by its two largest squares. */
InlayJob *inlay_illyes_job_new (void);

/* Returns points to spread in a region of Franck-Oberaspach, Schweiger and Svozil. */
InlayJob *inlay_franck_job_new (InlayRegionShape shape, guint count);

/* Returns the main problem of the paper whose method has this name, or NULL if there is none. The
 * job's name is marked with N_(). */
InlayJob *inlay_paper_job_new (const char *method);
