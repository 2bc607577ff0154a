/* Stands in until the exports link. */

#include "render/export.h"

const InlayExportFormat *
inlay_export_format_get (guint index)
{
  return NULL;
}

gboolean
inlay_export_format_check (const InlayExportFormat *format, const InlayJob *job, GError **error)
{
  g_assert_not_reached ();
}

GBytes *
inlay_export (const InlayExportFormat *format, const InlayJob *job, const InlayPlan *plan,
              const InlayPageOptions *options, GError **error)
{
  g_assert_not_reached ();
}
