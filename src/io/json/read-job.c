#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"
#include "io/json/reader.h"
#include "io/json/shapes.h"
#include "io/json/version.h"
#include "model/check/row-name.h"

/* This limits materials, banding prices and method settings, since each is looked up by a scan. */
#define MAX_NAMES 1000
/* Every row of every list can be unfinished at once. */
#define MAX_UNFINISHED_ROWS                                                                        \
  (INLAY_MAX_PIECES + INLAY_MAX_STOCK_ROWS * (INLAY_MAX_DEFECTS + 1) + INLAY_MAX_CORNERS           \
   + MAX_NAMES)

static gboolean
read_cutting (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayCutting *cutting = data;

  return inlay_json_read_row (reader, value, inlay_cutting_fields, cutting, &cutting->extra);
}

static gboolean
read_price (InlayJsonReader *reader, const char *value, guint index, gpointer prices)
{
  InlayBandPrice *price =
      &g_array_index (g_array_set_size (prices, index + 1), InlayBandPrice, index);

  return inlay_json_read_row (reader, value, inlay_price_fields, price, &price->extra)
         || inlay_fail_in (reader->error, _ ("Price %u"), index + 1);
}

static gboolean
read_banding (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayBanding *banding = data;
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object)
      || !inlay_json_take_fields (&object, inlay_banding_fields, banding)
      || !inlay_json_take_list (&object, "prices", MAX_NAMES, read_price, banding->prices))
    return FALSE;
  banding->extra = inlay_json_take_unknown_fields (&object);
  return TRUE;
}

static gboolean
read_material (InlayJsonReader *reader, const char *value, guint index, gpointer materials)
{
  InlayMaterial *material =
      &g_array_index (g_array_set_size (materials, index + 1), InlayMaterial, index);

  return inlay_json_read_row (reader, value, inlay_material_fields, material, &material->extra)
         || inlay_fail_in (reader->error, _ ("Material %u"), index + 1);
}

static gboolean
read_defect (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayStock *stock = data;
  const InlayJsonField *fields = stock->is_bar ? inlay_bar_defect_fields : inlay_defect_fields;
  InlayDefect *defect =
      &g_array_index (g_array_set_size (stock->defects, index + 1), InlayDefect, index);

  return inlay_json_read_row (reader, value, fields, &defect->rect, &defect->extra)
         || inlay_fail_in (reader->error, _ ("Defect %u"), index + 1);
}

static gboolean
take_trim (InlayJsonObject *object, InlayStock *stock)
{
  static const InlayJsonField all_round[] = { { "trim", 0, INLAY_JSON_FIELD_LENGTH }, { NULL } };
  const char *edges = inlay_json_take_nested (object, "trim");

  if (edges != NULL)
    return inlay_json_read_plain_row (object->reader, edges, inlay_trim_fields, stock->trim,
                                      &stock->trim_extra)
           || inlay_fail_in (object->reader->error, "trim");
  if (!inlay_json_take_fields (object, all_round, stock->trim))
    return FALSE;
  for (InlayEdge edge = 1; edge < INLAY_N_EDGES; edge++)
    stock->trim[edge] = stock->trim[0];
  return TRUE;
}

/* In version 1, the fields of bars and outlines are unknown ones, and every row needs a width. */
static gboolean
take_stock_fields (InlayJsonObject *object, InlayStock *stock)
{
  gboolean is_version_2 = object->reader->version >= 2;
  gboolean has_width = inlay_json_has (object, "width");

  if (!inlay_json_take_fields (object, inlay_stock_fields, stock)
      || (is_version_2
          && (!inlay_json_take_fields (object, inlay_form_fields, stock)
              || !inlay_json_take_stock_shape (object, stock))))
    return FALSE;
  return has_width || stock->is_bar || stock->shape != NULL || inlay_json_require (object, "width");
}

gboolean
inlay_json_read_stock (InlayJsonReader *reader, const char *value, guint row, gpointer job)
{
  InlayStock *stock = inlay_job_add_stock (job, 0, 0);
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object) || !take_stock_fields (&object, stock)
      || !take_trim (&object, stock)
      || !inlay_json_take_list (&object, "defects", INLAY_MAX_DEFECTS, read_defect, stock))
    return inlay_fail_in_stock (reader->error, row, stock->label);
  stock->extra = inlay_json_take_unknown_fields (&object);
  return TRUE;
}

static gboolean
read_band (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayBand *band = data;

  band->name = g_strdup ("");
  return inlay_json_read_plain_row (reader, value, inlay_band_fields, band, &band->extra);
}

static gboolean
read_bands (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayPiece *piece = data;
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object))
    return FALSE;
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (!inlay_json_take_object (&object, inlay_edge_names[edge], read_band, &piece->bands[edge]))
      return FALSE;

  g_autofree char *extra = inlay_json_take_unknown_fields (&object);

  piece->bands_extra = g_quark_from_string (extra);
  return TRUE;
}

/* From version 2, a piece for a bar needs no width, and one with an outline no size. */
static gboolean
take_piece_fields (InlayJsonObject *object, InlayPiece *piece)
{
  gboolean is_version_2 = object->reader->version >= 2;
  gboolean has_length = inlay_json_has (object, "length");
  gboolean has_width = inlay_json_has (object, "width");

  if (!inlay_json_take_fields (object, inlay_piece_fields, piece)
      || (is_version_2 && !inlay_json_take_piece_shape (object, piece)))
    return FALSE;
  if (!has_length && piece->shape == NULL)
    return inlay_json_require (object, "length");
  if (piece->width > 0 || is_version_2)
    return TRUE;
  if (has_width)
    return inlay_fail (object->reader->error, INLAY_ERROR_INPUT, _ ("“%s” must be more than zero"),
                       _ ("width"));
  return inlay_json_require (object, "width");
}

gboolean
inlay_json_read_piece (InlayJsonReader *reader, const char *value, guint row, gpointer job)
{
  InlayPiece *piece = inlay_job_add_piece (job, 0, 0, 1);
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object) || !take_piece_fields (&object, piece)
      || !inlay_json_take_object (&object, "bands", read_bands, piece))
    return inlay_fail_in_piece (reader->error, row, piece->label);
  piece->extra = inlay_json_take_unknown_fields (&object);
  return TRUE;
}

static gboolean
read_corner (InlayJsonReader *reader, const char *value, guint index, gpointer region)
{
  double pair[2];

  if (!inlay_json_read_pair (reader, value, pair))
    return inlay_fail_in (reader->error, _ ("Corner %u"), index + 1);

  InlayCorner corner = { inlay_length_from_unit (pair[0], reader->unit),
                         inlay_length_from_unit (pair[1], reader->unit) };

  g_array_append_val (region, corner);
  return TRUE;
}

static gboolean
read_setting (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayJob *job = data;

  job->settings = g_renew (char *, job->settings, index + 2);
  job->settings[index] = inlay_json_read_text (value);
  job->settings[index + 1] = NULL;
  return job->settings[index] != NULL
         || inlay_fail (reader->error, INLAY_ERROR_INPUT,
                        _ ("“%s” must be text, in quotation marks"), "settings");
}

static gboolean
read_saved_plan (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlayPlan **plan = data;

  return plan == NULL || (*plan = inlay_json_read_plan (reader, value)) != NULL;
}

static gboolean
take_goal (InlayJsonObject *object, InlayJob *job)
{
  if (job->goal == INLAY_GOAL_FILL)
    return inlay_json_take_fields (object, inlay_fill_fields, job);
  if (job->goal == INLAY_GOAL_POINTS)
    return inlay_json_take_fields (object, inlay_points_fields, job);
  /* Kept as unknown, it would be written twice once the kind is changed. */
  inlay_json_drop (object, "goal");
  return TRUE;
}

InlayJob *
inlay_json_read_job (InlayJsonReader *reader, const char *value, InlayPlan **plan)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_auto (InlayJsonObject) top = { 0 };

  if (!inlay_json_open (reader, value, &top)
      || !inlay_json_take_format (&top, INLAY_JOB_FORMAT, INLAY_MAX_JOB_VERSION)
      || !inlay_json_take_fields (&top, inlay_job_fields, job))
    return NULL;
  reader->unit = job->unit;

  if (!take_goal (&top, job) || !inlay_json_take_fields (&top, inlay_job_rare_fields, job)
      || (reader->version >= 2 && !inlay_json_take_fields (&top, inlay_potential_fields, job))
      || !inlay_json_take_list (&top, "settings", MAX_NAMES, read_setting, job)
      || !inlay_json_take_object (&top, "cutting", read_cutting, &job->cutting)
      || !inlay_json_take_object (&top, "banding", read_banding, &job->banding)
      || !inlay_json_take_list (&top, "materials", MAX_NAMES, read_material, job->materials)
      || !inlay_json_take_list (&top, "stock", INLAY_MAX_STOCK_ROWS, inlay_json_read_stock, job)
      || !inlay_json_take_list (&top, "pieces", INLAY_MAX_PIECES, inlay_json_read_piece, job)
      || !inlay_json_take_list (&top, "region", INLAY_MAX_CORNERS, read_corner, job->region)
      || (reader->version >= 2
          && !inlay_json_take_list (&top, "unfinished", MAX_UNFINISHED_ROWS,
                                    inlay_json_read_unfinished, job))
      || !inlay_json_take_object (&top, "plan", read_saved_plan, plan))
    return NULL;
  job->extra = inlay_json_take_unknown_fields (&top);
  return g_steal_pointer (&job);
}
