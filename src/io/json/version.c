#include "io/json/version.h"

#include "io/json/spans.h"
#include "model/check/saw-limits.h"
#include "model/outline.h"

const char *const inlay_version_2_job_names[] = { "unfinished", "edge_weight", "exponent", NULL };
const char *const inlay_version_2_stock_names[] = { "form", "outline", "holes", "marks", NULL };
const char *const inlay_version_2_piece_names[] = { "outline", "holes",  "marks",
                                                    "angles",  "mirror", NULL };
const char *const inlay_version_2_placement_names[] = { "angle", "mirrored", NULL };

static gboolean
has_bars_or_outlines (const InlayJob *job)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_job_stock (job, row)->is_bar || inlay_job_stock (job, row)->shape != NULL)
      return TRUE;
  for (guint row = 0; row < job->pieces->len; row++)
    if (inlay_job_piece (job, row)->width == 0
        || inlay_piece_has_shape_fields (inlay_job_piece (job, row)))
      return TRUE;
  return FALSE;
}

guint
inlay_job_format_version (const InlayJob *job)
{
  gboolean has_own_potential = job->edge_weight != 1 || job->exponent != 1;

  if (inlay_cutting_has_limits (&job->cutting))
    return 2;
  return job->unfinished->len > 0 || has_own_potential || has_bars_or_outlines (job) ? 2 : 1;
}

void
inlay_json_end_row (InlayJsonWriter *writer, const char *extra, const char *const *reserved)
{
  if (extra == NULL || writer->version < 2)
    {
      inlay_json_end_object (writer, extra);
      return;
    }

  g_autoptr (GString) renamed = g_string_new (extra);

  for (const char *item = inlay_json_first (extra); item != NULL;
       item = inlay_json_next (inlay_json_next (item)))
    {
      g_autofree char *name = inlay_json_read_text (item);

      /* The place is counted from the end, which the names before it have not moved. */
      if (name != NULL && g_strv_contains (reserved, name))
        g_string_insert (renamed, renamed->len - strlen (item + 1), "version_1_");
    }
  inlay_json_end_object (writer, renamed->str);
}
