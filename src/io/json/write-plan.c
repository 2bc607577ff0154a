#include "io/json/job-file.h"
#include "io/json/version.h"
#include "io/json/writer.h"
#include "model/check/unplaced.h"

/* Writes an array of plain rows, each with a GQuark `extra` at that offset. */
static void
put_rows (InlayJsonWriter *writer, const char *name, const InlayJsonField *fields, GArray *rows,
          gsize extra_offset)
{
  inlay_json_begin_array (writer, name, INLAY_JSON_TALL);
  for (guint i = 0; i < rows->len; i++)
    {
      const char *row = rows->data + (gsize) i * g_array_get_element_size (rows);

      inlay_json_put_row (writer, NULL, fields, row,
                          g_quark_to_string (G_STRUCT_MEMBER (GQuark, row, extra_offset)));
    }
  inlay_json_end_array (writer);
}

static void
put_placements (InlayJsonWriter *writer, const InlaySheet *sheet)
{
  inlay_json_begin_array (writer, "placements", INLAY_JSON_TALL);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      gboolean rotated = inlay_placement_is_rotated (placement);

      inlay_json_begin_object (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_fields (writer, inlay_placement_fields, placement, NULL);
      inlay_json_put_switch (writer, "rotated", rotated);
      /* A job of version 1 has only rectangles, for which "rotated" says all. */
      if (writer->version >= 2)
        inlay_json_put_fields (writer, inlay_turn_fields, placement,
                               &(InlayPlacement){ .angle = rotated ? 90 : 0 });
      inlay_json_end_row (writer, g_quark_to_string (placement->extra),
                          inlay_version_2_placement_names);
    }
  inlay_json_end_array (writer);
}

static void
put_offcuts (InlayJsonWriter *writer, const InlaySheet *sheet)
{
  const GArray *extras = sheet->offcut_extras;

  inlay_json_begin_array (writer, "offcuts", INLAY_JSON_TALL);
  for (guint i = 0; i < sheet->offcuts->len; i++)
    {
      GQuark extra = extras != NULL && i < extras->len ? g_array_index (extras, GQuark, i) : 0;

      inlay_json_put_row (writer, NULL, inlay_offcut_fields,
                          &g_array_index (sheet->offcuts, InlayRect, i), g_quark_to_string (extra));
    }
  inlay_json_end_array (writer);
}

static void
put_sheets (InlayJsonWriter *writer, const InlayPlan *plan)
{
  inlay_json_begin_array (writer, "sheets", INLAY_JSON_TALL);
  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      inlay_json_begin_object (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_fields (writer, inlay_sheet_fields, sheet, NULL);
      put_placements (writer, sheet);
      if (sheet->cuts != NULL)
        put_rows (writer, "cuts", inlay_cut_fields, sheet->cuts, offsetof (InlayCut, extra));
      if (sheet->offcuts != NULL)
        put_offcuts (writer, sheet);
      inlay_json_end_object (writer, sheet->extra);
    }
  inlay_json_end_array (writer);
}

void
inlay_json_put_unplaced (InlayJsonWriter *writer, const InlayJob *job, const InlayPlan *plan)
{
  g_auto (GStrv) reasons = inlay_unplaced_reasons (job, plan, FALSE);

  inlay_json_begin_array (writer, "unplaced", INLAY_JSON_TALL);
  for (guint i = 0; i < plan->unplaced->len; i++)
    {
      const InlayUnplaced *unplaced = &g_array_index (plan->unplaced, InlayUnplaced, i);

      inlay_json_begin_object (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_fields (writer, inlay_unplaced_fields, unplaced, NULL);
      inlay_json_put_text (writer, "reason", reasons[i]);
      inlay_json_end_object (writer, g_quark_to_string (unplaced->extra));
    }
  inlay_json_end_array (writer);
}

static void
put_points (InlayJsonWriter *writer, const GArray *points)
{
  double size = inlay_unit_size (writer->unit);

  inlay_json_begin_array (writer, "points", INLAY_JSON_TALL);
  for (guint i = 0; i < points->len; i++)
    {
      inlay_json_begin_array (writer, NULL, INLAY_JSON_ONE_LINE);
      inlay_json_put_number (writer, NULL, g_array_index (points, InlayPoint, i).x / size);
      inlay_json_put_number (writer, NULL, g_array_index (points, InlayPoint, i).y / size);
      inlay_json_end_array (writer);
    }
  inlay_json_end_array (writer);
}

void
inlay_json_put_plan (InlayJsonWriter *writer, const char *name, const InlayJob *job,
                     const InlayPlan *plan)
{
  inlay_json_begin_format_version (writer, name, INLAY_PLAN_FORMAT, inlay_job_format_version (job));
  inlay_json_put_fields (writer, inlay_plan_fields, plan, NULL);
  if (job->goal == INLAY_GOAL_POINTS)
    put_points (writer, plan->points);
  else if (job->goal == INLAY_GOAL_SQUARES)
    put_rows (writer, "squares", inlay_square_fields, plan->squares, offsetof (InlaySquare, extra));
  else
    {
      put_sheets (writer, plan);
      inlay_json_put_unplaced (writer, job, plan);
    }
  inlay_json_end_object (writer, plan->extra);
}

GBytes *
inlay_plan_serialise (const InlayJob *job, const InlayPlan *plan)
{
  InlayJsonWriter writer = inlay_json_writer (job->unit);

  inlay_json_put_plan (&writer, NULL, job, plan);
  return inlay_json_finish (&writer);
}
