#include "io/json/job-file.h"
#include "io/json/shapes.h"
#include "io/json/version.h"
#include "io/json/writer.h"
#include "model/cost/banding.h"

static void
put_banding (InlayJsonWriter *writer, const InlayBanding *banding)
{
  if (!banding->finished_sizes && banding->allowance == 0 && banding->overlength == 0
      && banding->prices->len == 0 && banding->extra == NULL)
    return;

  inlay_json_begin_object (writer, "banding", INLAY_JSON_ONE_LINE);
  inlay_json_put_fields (writer, inlay_banding_fields, banding, NULL);
  inlay_json_begin_array (writer, "prices", INLAY_JSON_TALL);
  for (guint i = 0; i < banding->prices->len; i++)
    {
      const InlayBandPrice *price = &g_array_index (banding->prices, InlayBandPrice, i);

      inlay_json_put_row (writer, NULL, inlay_price_fields, price, price->extra);
    }
  inlay_json_end_array (writer);
  inlay_json_end_object (writer, banding->extra);
}

static void
put_materials (InlayJsonWriter *writer, const GArray *materials)
{
  if (materials->len == 0)
    return;
  inlay_json_begin_array (writer, "materials", INLAY_JSON_TALL);
  for (guint i = 0; i < materials->len; i++)
    {
      const InlayMaterial *material = &g_array_index (materials, InlayMaterial, i);

      inlay_json_put_row (writer, NULL, inlay_material_fields, material, material->extra);
    }
  inlay_json_end_array (writer);
}

static void
put_trim (InlayJsonWriter *writer, const InlayStock *stock)
{
  gboolean even = stock->trim_extra == 0;

  for (InlayEdge edge = 1; edge < INLAY_N_EDGES; edge++)
    even = even && stock->trim[edge] == stock->trim[0];
  if (!even)
    inlay_json_put_row (writer, "trim", inlay_trim_fields, stock->trim,
                        g_quark_to_string (stock->trim_extra));
  else if (stock->trim[0] != 0)
    inlay_json_put_length (writer, "trim", stock->trim[0]);
}

static void
put_defects (InlayJsonWriter *writer, const GArray *defects)
{
  if (defects->len == 0)
    return;
  inlay_json_begin_array (writer, "defects", INLAY_JSON_TALL);
  for (guint i = 0; i < defects->len; i++)
    {
      const InlayDefect *defect = &g_array_index (defects, InlayDefect, i);

      inlay_json_put_row (writer, NULL, inlay_defect_fields, &defect->rect, defect->extra);
    }
  inlay_json_end_array (writer);
}

void
inlay_json_put_stock_row (InlayJsonWriter *writer, const char *name, const InlayStock *stock,
                          const InlayStock *defaults)
{
  inlay_json_begin_object (writer, name, INLAY_JSON_ONE_LINE);
  inlay_json_put_fields (writer, inlay_form_fields, stock, NULL);
  inlay_json_put_fields (writer, inlay_stock_fields, stock, defaults);
  /* Only a bar may be read without a width. */
  if (stock->width == 0 && !stock->is_bar)
    inlay_json_put_length (writer, "width", 0);
  put_trim (writer, stock);
  put_defects (writer, stock->defects);
  inlay_json_put_shape (writer, stock->shape);
  inlay_json_end_row (writer, stock->extra, inlay_version_2_stock_names);
}

void
inlay_json_put_stock (InlayJsonWriter *writer, const InlayJob *job)
{
  g_autoptr (InlayJob) blank = inlay_job_new (job->goal);
  const InlayStock *defaults = inlay_job_add_stock (blank, 0, 0);

  inlay_json_begin_array (writer, "stock", INLAY_JSON_TALL);
  for (guint row = 0; row < job->stock->len; row++)
    inlay_json_put_stock_row (writer, NULL, inlay_job_stock (job, row), defaults);
  inlay_json_end_array (writer);
}

static void
put_bands (InlayJsonWriter *writer, const InlayPiece *piece)
{
  if (!inlay_piece_has_banding (piece) && piece->bands_extra == 0)
    return;
  inlay_json_begin_object (writer, "bands", INLAY_JSON_ONE_LINE);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (piece->bands[edge].name != NULL)
      inlay_json_put_row (writer, inlay_edge_names[edge], inlay_band_fields, &piece->bands[edge],
                          g_quark_to_string (piece->bands[edge].extra));
  inlay_json_end_object (writer, g_quark_to_string (piece->bands_extra));
}

void
inlay_json_put_piece (InlayJsonWriter *writer, const char *name, const InlayPiece *piece,
                      const InlayPiece *defaults)
{
  inlay_json_begin_object (writer, name, INLAY_JSON_ONE_LINE);
  inlay_json_put_fields (writer, inlay_piece_fields, piece, defaults);
  put_bands (writer, piece);
  inlay_json_put_angles (writer, piece);
  inlay_json_put_shape (writer, piece->shape);
  inlay_json_end_row (writer, piece->extra, inlay_version_2_piece_names);
}

static void
put_pieces (InlayJsonWriter *writer, const InlayJob *job, const InlayPiece *defaults)
{
  inlay_json_begin_array (writer, "pieces", INLAY_JSON_TALL);
  for (guint row = 0; row < job->pieces->len; row++)
    inlay_json_put_piece (writer, NULL, inlay_job_piece (job, row), defaults);
  inlay_json_end_array (writer);
}

static void
put_region (InlayJsonWriter *writer, const GArray *region)
{
  inlay_json_begin_array (writer, "region", INLAY_JSON_TALL);
  for (guint i = 0; i < region->len; i++)
    {
      inlay_json_begin_array (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_length (writer, NULL, g_array_index (region, InlayCorner, i).x);
      inlay_json_put_length (writer, NULL, g_array_index (region, InlayCorner, i).y);
      inlay_json_end_array (writer);
    }
  inlay_json_end_array (writer);
}

static void
put_settings (InlayJsonWriter *writer, char *const *settings)
{
  if (settings == NULL || *settings == NULL)
    return;
  inlay_json_begin_array (writer, "settings", INLAY_JSON_ONE_LINE);
  for (; *settings != NULL; settings++)
    inlay_json_put_text (writer, NULL, *settings);
  inlay_json_end_array (writer);
}

GBytes *
inlay_job_serialise (const InlayJob *job, const InlayPlan *plan)
{
  InlayJsonWriter writer = inlay_json_writer (job->unit);
  g_autoptr (InlayJob) defaults = inlay_job_new (job->goal);

  inlay_json_begin_format_version (&writer, NULL, INLAY_JOB_FORMAT, inlay_job_format_version (job));
  inlay_json_put_fields (&writer, inlay_job_fields, job, defaults);
  if (job->goal == INLAY_GOAL_FILL)
    inlay_json_put_fields (&writer, inlay_fill_fields, job, defaults);
  if (job->goal == INLAY_GOAL_POINTS)
    inlay_json_put_fields (&writer, inlay_points_fields, job, defaults);
  inlay_json_put_fields (&writer, inlay_job_rare_fields, job, defaults);
  inlay_json_put_fields (&writer, inlay_potential_fields, job, defaults);
  put_settings (&writer, job->settings);

  /* What was entered under another kind of job is kept, in case the kind is changed back. */
  if (inlay_job_has_pieces (job) || job->stock->len + job->pieces->len > 0
      || job->cutting.extra != NULL)
    {
      inlay_json_begin_object (&writer, "cutting", INLAY_JSON_ONE_LINE);
      inlay_json_put_fields (&writer, inlay_cutting_fields, &job->cutting, &defaults->cutting);
      inlay_json_end_object (&writer, job->cutting.extra);
      put_banding (&writer, &job->banding);
      put_materials (&writer, job->materials);
      inlay_json_put_stock (&writer, job);
      put_pieces (&writer, job, inlay_job_add_piece (defaults, 0, 0, 1));
    }
  if (job->goal == INLAY_GOAL_POINTS || job->region->len > 0)
    put_region (&writer, job->region);
  inlay_json_put_unfinished (&writer, job);
  if (plan != NULL)
    inlay_json_put_plan (&writer, "plan", job, plan);
  inlay_json_end_row (&writer, job->extra, inlay_version_2_job_names);
  return inlay_json_finish (&writer);
}
