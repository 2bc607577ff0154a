#include "app/canvas/scene/describe.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/check/unplaced.h"
#include "model/cost/summary.h"
#include "render/plan/draw-sheet.h"
#include "text/names.h"
#include "text/quantities.h"
#include "text/stock.h"

char *
inlay_scene_sheet_name (const InlayScene *scene, guint sheet_index)
{
  const InlayStock *stock = inlay_scene_stock (scene, sheet_index);
  guint index = inlay_scene_sheet (scene, sheet_index)->plan_index;

  if (index != INLAY_NONE)
    return inlay_sheet_name (scene->job, scene->plan, index);
  if (inlay_stock_form (stock) == INLAY_FORM_ROLL)
    return g_strdup (_ ("Roll"));
  if (stock->offcut)
    return g_strdup (_ ("Offcut"));
  return g_strdup (scene->plan->sheets->len > 0 ? _ ("Unused") : _ ("Stock"));
}

char *
inlay_scene_sheet_detail (const InlayScene *scene, guint sheet_index)
{
  const InlayJob *job = scene->job;
  const InlaySheet *sheet = inlay_scene_plan_sheet (scene, sheet_index);
  const InlayStock *row = inlay_scene_stock (scene, sheet_index);
  g_autofree char *stock = inlay_describe_stock (job, row);
  g_autofree char *share = NULL;
  g_autofree char *length = NULL;

  if (sheet != NULL)
    {
      InlayRect extent = inlay_sheet_extent (job, sheet);

      share = inlay_share_format (inlay_sheet_share_used (job, sheet));
      if (inlay_job_has_outlines (job))
        extent = inlay_rect_round_measurable (extent, job->unit);
      if (inlay_stock_form (row) == INLAY_FORM_ROLL)
        length = inlay_length_format_with_unit (extent.length, job->unit);
    }
  return INLAY_JOIN_PARTS (length, share, stock);
}

char *
inlay_scene_unplaced_reason (const InlayScene *scene, const InlaySceneItem *item)
{
  g_autofree char *reason = NULL;

  /* A user who enters the pieces first need not be told that there is no stock yet. */
  if (scene->job->stock->len == 0)
    return NULL;
  if (!scene->planned || scene->job->goal == INLAY_GOAL_FILL)
    return inlay_piece_misfit (scene->job, inlay_job_piece (scene->job, item->row));

  reason = inlay_unplaced_reason (scene->job, scene->plan, item->row);
  return g_str_equal (reason, _ ("not placed yet")) ? NULL : g_steal_pointer (&reason);
}

char *
inlay_describe_place (InlayLength x, InlayLength y, InlayUnit unit)
{
  g_autofree char *along = inlay_length_format (x, unit);
  g_autofree char *across = inlay_length_format (y, unit);

  /* Translators: the coordinates of a place. Each may have a decimal comma. */
  return g_strdup_printf (_ ("x %s  y %s"), along, across);
}

char *
inlay_describe_place_on (const InlayScene *scene, guint sheet_index, InlayRect rect)
{
  InlayUnit unit = scene->job->unit;
  g_autofree char *along = inlay_length_format_with_unit (rect.x, unit);

  if (inlay_scene_sheet (scene, sheet_index)->is_bar)
    /* Translators: a place on a bar, such as "400 mm from the left". */
    return g_strdup_printf (_ ("%s from the left"), along);
  if (inlay_job_has_outlines (scene->job))
    rect = inlay_rect_round_measurable (rect, unit);
  return inlay_describe_place (rect.x, rect.y, unit);
}

char *
inlay_describe_turn (const InlaySceneItem *item)
{
  if (!item->is_posed || item->pose.angle == 0)
    return item->rotated ? g_strdup (_ ("turned")) : NULL;
  return g_strdup_printf (_ ("turned by %.4g°"), item->pose.angle);
}

static char *
describe_piece (const InlayScene *scene, const InlaySceneItem *item)
{
  const InlayJob *job = scene->job;
  g_autofree char *name = inlay_piece_name (job, item->row);
  g_autofree char *size = inlay_describe_sawn_size (job, item->row);
  g_autofree char *turn = inlay_describe_turn (item);
  g_autofree char *where = NULL;
  g_autofree char *more = NULL;

  if (item->sheet_index == INLAY_NONE)
    {
      where =
          g_strdup_printf (ngettext ("%u in the tray", "%u in the tray", item->count), item->count);
      more = inlay_scene_unplaced_reason (scene, item);
    }
  else
    {
      InlayRect rect =
          inlay_scene_sheet_rect (inlay_scene_sheet (scene, item->sheet_index), item->box);

      where = inlay_scene_sheet_name (scene, item->sheet_index);
      more = inlay_describe_place_on (scene, item->sheet_index, rect);
    }
  return INLAY_JOIN_PARTS (name, size, where, more, turn,
                           item->pose.mirrored ? _ ("mirrored") : NULL);
}

static char *
describe_sheet (const InlayScene *scene, guint sheet_index)
{
  const InlaySheet *sheet = inlay_scene_plan_sheet (scene, sheet_index);
  g_autofree char *name = inlay_scene_sheet_name (scene, sheet_index);
  g_autofree char *detail = inlay_scene_sheet_detail (scene, sheet_index);
  g_autofree char *count = NULL;

  if (sheet != NULL && sheet->count > 1)
    count = g_strdup_printf (ngettext ("cut %u time", "cut %u times", sheet->count), sheet->count);
  return INLAY_JOIN_PARTS (name, count, detail,
                           sheet != NULL && sheet->pinned ? _ ("pinned") : NULL);
}

static char *
describe_defect (const InlayScene *scene, InlayTarget target)
{
  InlayRect rect = inlay_scene_sheet_rect (inlay_scene_sheet (scene, target.index),
                                           inlay_target_box (scene, target));
  g_autofree char *size = inlay_target_is_on_bar (scene, target)
                              ? inlay_length_format_with_unit (rect.length, scene->job->unit)
                              : inlay_describe_size (rect.length, rect.width, scene->job->unit);
  g_autofree char *place = inlay_describe_place_on (scene, target.index, rect);

  return INLAY_JOIN_PARTS (_ ("Defect"), size, place);
}

static char *
describe_corner (const InlayJob *job, guint index)
{
  InlayCorner corner = g_array_index (job->region, InlayCorner, index);
  g_autofree char *name = g_strdup_printf (_ ("Corner %u"), index + 1);
  g_autofree char *place = inlay_describe_place (corner.x, corner.y, job->unit);

  return INLAY_JOIN_PARTS (name, place);
}

char *
inlay_describe_target (const InlayScene *scene, InlayTarget target)
{
  switch (target.kind)
    {
    case INLAY_TARGET_PIECE:
      return describe_piece (scene, inlay_scene_item (scene, target.index));
    case INLAY_TARGET_STOCK:
      return describe_sheet (scene, target.index);
    case INLAY_TARGET_DEFECT:
      return describe_defect (scene, target);
    case INLAY_TARGET_PIN:
      if (inlay_target_is_on_bar (scene, target))
        return g_strdup (inlay_scene_plan_sheet (scene, target.index)->pinned
                             ? _ ("Unpin this bar, so that Optimize may change it")
                             : _ ("Pin this bar, so that Optimize keeps it"));
      return g_strdup (inlay_scene_plan_sheet (scene, target.index)->pinned
                           ? _ ("Unpin this sheet, so that Optimize may change it")
                           : _ ("Pin this sheet, so that Optimize keeps it"));
    case INLAY_TARGET_CORNER:
      return describe_corner (scene->job, target.index);
    case INLAY_TARGET_EDGE:
      return g_strdup (_ ("Drag or double-click to add a corner"));
    case INLAY_TARGET_NONE:
      break;
    }
  return NULL;
}
