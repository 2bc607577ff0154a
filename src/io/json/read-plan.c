#include <glib/gi18n.h>

#include "base/error.h"
#include "base/maxima.h"
#include "io/json/reader.h"
#include "io/json/version.h"

/* Four cuts free any piece, and a few more its offcuts. */
#define MAX_CUTS (10 * INLAY_MAX_PIECES)

/* "angle" overrules "rotated". From version 2, a piece on a bar needs no y. */
static gboolean
take_placement (InlayJsonObject *object, InlayPlacement *placement)
{
  static const InlayJsonField rotated_field[] = { { "rotated", 0, INLAY_JSON_FIELD_SWITCH },
                                                  { NULL } };
  gboolean is_version_2 = object->reader->version >= 2;
  gboolean has_y = inlay_json_has (object, "y");
  gboolean rotated = FALSE;

  if (!inlay_json_take_fields (object, inlay_placement_fields, placement)
      || !inlay_json_take_fields (object, rotated_field, &rotated))
    return FALSE;
  placement->angle = rotated ? 90 : 0;
  if (is_version_2)
    return inlay_json_take_fields (object, inlay_turn_fields, placement);
  return has_y || inlay_json_require (object, "y");
}

static gboolean
read_placement (InlayJsonReader *reader, const char *value, guint index, gpointer placements)
{
  InlayPlacement placement = { 0 };
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object) || !take_placement (&object, &placement))
    return inlay_fail_in (reader->error, _ ("Placement %u"), index + 1);

  g_autofree char *extra = inlay_json_take_unknown_fields (&object);

  placement.extra = g_quark_from_string (extra);
  g_array_append_val (placements, placement);
  return TRUE;
}

static gboolean
read_cut (InlayJsonReader *reader, const char *value, guint index, gpointer cuts)
{
  InlayCut cut = { 0 };

  if (!inlay_json_read_plain_row (reader, value, inlay_cut_fields, &cut, &cut.extra))
    return inlay_fail_in (reader->error, _ ("Cut %u"), index + 1);
  g_array_append_val (cuts, cut);
  return TRUE;
}

static gboolean
read_offcut (InlayJsonReader *reader, const char *value, guint index, gpointer data)
{
  InlaySheet *sheet = data;
  InlayRect offcut = { 0 };
  GQuark extra;

  if (!inlay_json_read_plain_row (reader, value, inlay_offcut_fields, &offcut, &extra))
    return inlay_fail_in (reader->error, _ ("Offcut %u"), index + 1);
  g_array_append_val (sheet->offcuts, offcut);
  g_array_append_val (sheet->offcut_extras, extra);
  return TRUE;
}

static gboolean
take_sheet (InlayJsonObject *object, InlaySheet *sheet)
{
  if (inlay_json_has (object, "cuts"))
    sheet->cuts = g_array_new (FALSE, FALSE, sizeof (InlayCut));
  if (inlay_json_has (object, "offcuts"))
    {
      sheet->offcuts = g_array_new (FALSE, FALSE, sizeof (InlayRect));
      sheet->offcut_extras = g_array_new (FALSE, FALSE, sizeof (GQuark));
    }
  return inlay_json_take_fields (object, inlay_sheet_fields, sheet)
         && inlay_json_take_list (object, "placements", INLAY_MAX_PIECES, read_placement,
                                  sheet->placements)
         && inlay_json_take_list (object, "cuts", MAX_CUTS, read_cut, sheet->cuts)
         && inlay_json_take_list (object, "offcuts", MAX_CUTS, read_offcut, sheet);
}

static gboolean
read_sheet (InlayJsonReader *reader, const char *value, guint index, gpointer plan)
{
  InlaySheet *sheet = inlay_plan_add_sheet (plan, 0, 1);
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object) || !take_sheet (&object, sheet))
    return inlay_fail_in (reader->error, _ ("Sheet %u"), index + 1);
  sheet->extra = inlay_json_take_unknown_fields (&object);
  return TRUE;
}

static gboolean
read_unplaced (InlayJsonReader *reader, const char *value, guint index, gpointer list)
{
  InlayUnplaced unplaced = { 0 };
  g_auto (InlayJsonObject) object = { 0 };

  if (!inlay_json_open (reader, value, &object)
      || !inlay_json_take_fields (&object, inlay_unplaced_fields, &unplaced))
    return inlay_fail_in (reader->error, _ ("Unplaced entry %u"), index + 1);
  inlay_json_drop (&object, "reason");

  g_autofree char *extra = inlay_json_take_unknown_fields (&object);

  unplaced.extra = g_quark_from_string (extra);
  g_array_append_val (list, unplaced);
  return TRUE;
}

static gboolean
read_point (InlayJsonReader *reader, const char *value, guint index, gpointer points)
{
  double size = inlay_unit_size (reader->unit);
  double pair[2];

  if (!inlay_json_read_pair (reader, value, pair))
    return inlay_fail_in (reader->error, _ ("Point %u"), index + 1);
  g_array_append_vals (points, &(InlayPoint){ pair[0] * size, pair[1] * size }, 1);
  return TRUE;
}

static gboolean
read_square (InlayJsonReader *reader, const char *value, guint index, gpointer squares)
{
  InlaySquare square = { 0 };

  if (!inlay_json_read_plain_row (reader, value, inlay_square_fields, &square, &square.extra))
    return inlay_fail_in (reader->error, _ ("Square %u"), index + 1);
  g_array_append_val (squares, square);
  return TRUE;
}

InlayPlan *
inlay_json_read_plan (InlayJsonReader *reader, const char *value)
{
  g_autoptr (InlayPlan) plan = inlay_plan_new ();
  g_auto (InlayJsonObject) top = { 0 };

  if (!inlay_json_open (reader, value, &top)
      || !inlay_json_take_format (&top, INLAY_PLAN_FORMAT, INLAY_MAX_JOB_VERSION)
      || !inlay_json_take_fields (&top, inlay_plan_fields, plan)
      || !inlay_json_take_list (&top, "sheets", INLAY_MAX_SHEETS, read_sheet, plan)
      || !inlay_json_take_list (&top, "unplaced", INLAY_MAX_PIECES, read_unplaced, plan->unplaced)
      || !inlay_json_take_list (&top, "points", INLAY_MAX_POINTS, read_point, plan->points)
      || !inlay_json_take_list (&top, "squares", INLAY_MAX_BOARD_SIDE, read_square, plan->squares))
    return NULL;
  plan->extra = inlay_json_take_unknown_fields (&top);
  return g_steal_pointer (&plan);
}
