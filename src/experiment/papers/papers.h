/* The five papers, each with the experiments that reproduce its results. */

#pragma once

#include "experiment/report.h"
#include "experiment/study.h"

typedef struct
{
  const char *method; /* The name of the paper's method also names the paper. */
  const char *citation;
  gboolean takes_jobs; /* If set, InlayStudyOptions.jobs replace its own. */
  /* Runs the experiments, and adds their results to the report. */
  gboolean (*run) (InlayStudy *study, InlayStudyReport *report, GError **error);
} InlayPublication;

extern const InlayPublication inlay_lipnitskii_publication;
extern const InlayPublication inlay_sergievskiy_publication;
extern const InlayPublication inlay_gomez_publication;
extern const InlayPublication inlay_illyes_publication;
extern const InlayPublication inlay_franck_publication;

/* Returns all five, and then NULL. */
const InlayPublication *const *inlay_publications (void);

/* Runs a paper's experiments, and writes METHOD.pdf and METHOD-*.csv into a folder that exists. */
gboolean inlay_publication_reproduce (const InlayPublication *publication,
                                      const InlayStudyOptions *options, GFile *folder,
                                      GError **error);
