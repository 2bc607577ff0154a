#include "experiment/papers/papers.h"

#include <glib/gi18n.h>

const InlayPublication *const *
inlay_publications (void)
{
  static const InlayPublication *const publications[] = {
    &inlay_lipnitskii_publication, &inlay_sergievskiy_publication, &inlay_gomez_publication,
    &inlay_illyes_publication,     &inlay_franck_publication,      NULL,
  };

  return publications;
}

gboolean
inlay_publication_reproduce (const InlayPublication *publication, const InlayStudyOptions *options,
                             GFile *folder, GError **error)
{
  const InlayMethod *method = inlay_method_find (publication->method, NULL);
  g_autoptr (InlayStudy) study = inlay_study_new (method->name, options);
  g_autoptr (InlayStudyReport) report = inlay_study_report_new (method->name, _ (method->title));

  /* Translators: %s is a paper's authors and title. */
  inlay_study_report_add_text (report,
                               _ ("Inlay repeated the experiments of %s. The seed was %llu."),
                               publication->citation, (unsigned long long) options->seed);
  if (options->quick)
    inlay_study_report_add_text (report, _ ("This is the quick form. Its runs are too few and too "
                                            "short to compare with the paper."));
  if (!publication->run (study, report, error))
    return FALSE;
  inlay_study_report_take_csv (report, "runs", inlay_study_get_trials_csv (study));
  return inlay_study_report_write (report, folder, error);
}
