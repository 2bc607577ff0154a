#include "app/evolution/live-line.h"

#include <glib/gi18n.h>

#include "text/names.h"
#include "text/progress.h"

/* Returns the gain of the plan with this number, or NULL until the first plan has been measured. */
static char *
describe_gain (InlayOptimizer *optimizer, guint64 number)
{
  const InlayRecord *record = inlay_optimizer_get_record (optimizer);
  const InlayTrace *trace = inlay_record_latest_trace (record);
  const InlayImprovement *first = inlay_trace_find_improvement (
      trace, g_array_index (record->timeline, InlayTimelineEntry, 0).number);

  if (first == NULL)
    return NULL;
  return inlay_describe_gain (inlay_document_get_job (inlay_optimizer_get_document (optimizer)),
                              &first->figures,
                              &inlay_trace_find_improvement (trace, number)->figures);
}

static char *
describe_replay (InlayOptimizer *optimizer)
{
  const InlayRecord *record = inlay_optimizer_get_record (optimizer);
  int index =
      MAX (inlay_record_find_timeline_entry (record, inlay_optimizer_get_inspected (optimizer)), 0);
  g_autofree char *gain =
      describe_gain (optimizer, g_array_index (record->timeline, InlayTimelineEntry, index).number);
  g_autofree char *position =
      g_strdup_printf (_ ("Replaying plan %d of %u"), index + 1, record->timeline->len);

  return INLAY_JOIN_PARTS (position, gain);
}

char *
inlay_make_live_line (InlayOptimizer *optimizer, gboolean is_replaying)
{
  InlayDocument *document = inlay_optimizer_get_document (optimizer);
  const InlayRunStatus *status = inlay_optimizer_get_status (optimizer);
  gboolean running = inlay_document_is_running (document);
  g_autofree char *gain = NULL;

  if (status == NULL)
    return g_strdup (running ? _ ("Making a first plan…") : "");
  if (is_replaying)
    return describe_replay (optimizer);

  gain = describe_gain (optimizer, G_MAXUINT64);
  if (running && inlay_optimizer_get_pace (optimizer).paused)
    return INLAY_JOIN_PARTS (_ ("Paused"), gain);
  if (inlay_document_get_working_layout (document) != NULL)
    return INLAY_JOIN_PARTS (_ ("Moving overlapping pieces apart"), gain);
  if (running)
    return INLAY_JOIN_PARTS (inlay_describe_activity (inlay_document_get_job (document),
                                                      status->best, &status->progress),
                             gain);
  if (gain == NULL)
    return g_strdup (_ ("Done."));
  if (*gain == '\0')
    return g_strdup (_ ("Done. The first plan was as good as any that the search found."));
  /* Translators: %s is a list such as "saved a sheet · 12 fewer cuts". */
  return g_strdup_printf (_ ("Done. Since the first plan: %s"), gain);
}
