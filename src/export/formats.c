#include "export/formats.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#include "base/error.h"
#include "export/writers.h"
#include "model/check/validate.h"
#include "model/saw/cuts.h"
#include "render/labels/labels.h"
#include "render/pages/plan-pages.h"
#include "render/painter/missing-fonts.h"

static const InlayExportFormat formats[] = {
  { "pdf", N_ ("Plan as PDF"), N_ ("Write the plan to print as a PDF"), ".pdf", "application/pdf",
    .print = inlay_plan_pdf, .font_notice = inlay_plan_font_notice },
  { "svg", N_ ("Drawing as SVG"), N_ ("Write a full-size drawing as SVG"), ".svg", "image/svg+xml",
    .write = inlay_plan_svg, .write_sheet = inlay_sheet_svg },
  { "dxf", N_ ("Drawing as DXF"), N_ ("Write a drawing for CAD and CAM as DXF"), ".dxf",
    "image/vnd.dxf", .write = inlay_plan_dxf, .write_sheet = inlay_sheet_dxf },
  { "labels", N_ ("Labels"), N_ ("Write a label for each piece as a PDF"), "-labels.pdf",
    "application/pdf", .needs_pieces = TRUE, .print = inlay_labels_pdf,
    .font_notice = inlay_labels_font_notice },
  { "parts-csv", N_ ("Placed parts as CSV"), N_ ("Write where each piece lies as CSV"),
    "-parts.csv", "text/csv", .needs_pieces = TRUE, .write = inlay_parts_csv },
  { "cuts-csv", N_ ("Cuts as CSV"), N_ ("Write the cuts in sawing order as CSV"), "-cuts.csv",
    "text/csv", .needs_pieces = TRUE, .write = inlay_cuts_csv },
  { "points-csv", N_ ("Points as CSV"), N_ ("Write the coordinates of the points as CSV"),
    "-points.csv", "text/csv", .needs_points = TRUE, .write = inlay_points_csv },
};

const InlayExportFormat *
inlay_export_format_get (guint index)
{
  return index < G_N_ELEMENTS (formats) ? &formats[index] : NULL;
}

const InlayExportFormat *
inlay_export_format_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_str_equal (formats[i].name, name))
      return &formats[i];
  return NULL;
}

gboolean
inlay_export_format_check (const InlayExportFormat *format, const InlayJob *job, GError **error)
{
  if (format->needs_pieces && !inlay_job_has_pieces (job))
    return inlay_fail (
        error, INLAY_ERROR_INPUT,
        _ ("“%s” needs a job with pieces. Squares and points export as PDF, SVG and DXF"),
        _ (format->title));
  if (format->needs_points && job->goal != INLAY_GOAL_POINTS)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("“%s” needs a job of points"),
                       _ (format->title));
  return TRUE;
}

char *
inlay_export_font_notice (const InlayExportFormat *format, const InlayJob *job,
                          const InlayPlan *plan)
{
  return format->font_notice != NULL ? format->font_notice (job, plan) : NULL;
}

InlayPlan *
inlay_export_prepare (const InlayJob *job, const InlayPlan *plan, GError **error)
{
  if (!inlay_job_validate (job, error) || !inlay_plan_validate (job, plan, error))
    return NULL;

  InlayPlan *prepared = inlay_plan_copy (plan);

  inlay_plan_add_cuts (job, prepared);
  return prepared;
}

/* Switches only this thread to the C locale, which also turns translation off. `sheet` is an index,
 * or NULL for the whole plan. */
static GBytes *
write_without_locale (const InlayExportFormat *format, const InlayJob *job, const InlayPlan *plan,
                      const guint *sheet)
{
  locale_t plain = newlocale (LC_ALL_MASK, "C", NULL);
  locale_t users = uselocale (plain);
  GBytes *bytes =
      sheet != NULL ? format->write_sheet (job, plan, *sheet) : format->write (job, plan);

  uselocale (users);
  freelocale (plain);
  return bytes;
}

GBytes *
inlay_export (const InlayExportFormat *format, const InlayJob *job, const InlayPlan *plan,
              const InlayPageOptions *options, GError **error)
{
  InlayPageOptions usual = inlay_page_options_default ();

  if (!inlay_export_format_check (format, job, error))
    return NULL;

  g_autoptr (InlayPlan) prepared = inlay_export_prepare (job, plan, error);

  if (prepared == NULL)
    return NULL;
  if (format->print != NULL)
    return format->print (job, prepared, options != NULL ? options : &usual, error);
  return write_without_locale (format, job, prepared, NULL);
}

GPtrArray *
inlay_export_sheets (const InlayExportFormat *format, const InlayJob *job, const InlayPlan *plan,
                     GError **error)
{
  g_return_val_if_fail (format->write_sheet != NULL && inlay_job_has_pieces (job), NULL);

  g_autoptr (InlayPlan) prepared = inlay_export_prepare (job, plan, error);

  if (prepared == NULL)
    return NULL;

  GPtrArray *files = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

  for (guint i = 0; i < prepared->sheets->len; i++)
    g_ptr_array_add (files, write_without_locale (format, job, prepared, &i));
  return files;
}

char *
inlay_export_sheet_path (const char *path, guint index)
{
  const char *slash = strrchr (path, G_DIR_SEPARATOR), *name = slash != NULL ? slash + 1 : path;
  const char *dot = strrchr (name, '.');
  const char *suffix = dot != NULL && dot != name ? dot : name + strlen (name);

  return g_strdup_printf ("%.*s-%u%s", (int) (suffix - path), path, index + 1, suffix);
}
