#include "app/sidebar/settings/goal-notice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/connect.h"
#include "app/window/notice.h"

#define NOTICE_KEY "inlay-notice"

/* Returns NULL if the job has no values, or if its goal uses a value for every piece. */
static char *
describe_mismatch (const InlayJob *job)
{
  guint n_with = 0, n_without = 0;

  if (job->goal != INLAY_GOAL_FILL)
    return NULL;
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      n_with += inlay_piece_wanted (piece) > 0 && !isnan (piece->value);
      n_without += inlay_piece_wanted (piece) > 0 && isnan (piece->value);
    }

  if (n_with == 0)
    return NULL;
  if (job->fill_measure == INLAY_FILL_AREA)
    return g_strdup (_ ("The values are not used: the goal is the most area."));
  if (job->fill_measure == INLAY_FILL_COUNT)
    return g_strdup (_ ("The values are not used: the goal is the most pieces."));
  if (n_without == 0)
    return NULL;
  return g_strdup_printf (ngettext ("%u row has no value, so its area counts as its value.",
                                    "%u rows have no value, so their areas count as their values.",
                                    n_without),
                          n_without);
}

static void
update (GObject *bar, InlayDocument *document)
{
  const InlayNotice *notice = g_object_get_data (bar, NOTICE_KEY);
  const InlayJob *job = inlay_document_get_job (document);
  g_autofree char *text = describe_mismatch (job);

  inlay_notice_set_text (notice, text);
  gtk_widget_set_visible (notice->button, job->fill_measure != INLAY_FILL_VALUE);
}

static void
choose_value_goal (InlayDocument *document)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));

  job->fill_measure = INLAY_FILL_VALUE;
  inlay_document_commit_job (document, job, _ ("Change Setting"));
}

GtkWidget *
inlay_goal_notice_new (InlayDocument *document)
{
  InlayNotice notice = inlay_notice_new ("dialog-warning-symbolic", _ ("Get the Most Value"));

  g_object_set_data_full (G_OBJECT (notice.bar), NOTICE_KEY, g_memdup2 (&notice, sizeof notice),
                          g_free);
  inlay_connect_swapped (document, "job-changed", update, notice.bar);
  inlay_connect_swapped (notice.button, "clicked", choose_value_goal, document);
  return notice.bar;
}
