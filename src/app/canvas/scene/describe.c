#include "app/canvas/scene/describe.h"

#include <glib/gi18n.h>

#include "app/canvas/state/drag.h"
#include "base/length-format.h"
#include "model/check/unplaced.h"
#include "render/plan/draw-sheet.h"
#include "text/wording.h"

char *
inlay_slot_name (const InlayScene *scene, guint slot)
{
  guint index = inlay_scene_slot (scene, slot)->sheet;

  if (scene->job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return g_strdup (_ ("Roll"));
  if (index == INLAY_NONE)
    return g_strdup (scene->plan->sheets->len > 0 ? _ ("Unused") : _ ("Stock"));
  return g_strdup_printf (_ ("Sheet %u"), index + 1);
}

char *
inlay_slot_detail (const InlayScene *scene, guint slot)
{
  const InlayJob *job = scene->job;
  const InlaySheet *sheet = inlay_scene_sheet (scene, slot);
  g_autofree char *stock =
      inlay_describe_stock (job, inlay_job_stock (job, inlay_scene_slot (scene, slot)->stock));
  g_autofree char *share = NULL;
  g_autofree char *length = NULL;

  if (sheet != NULL)
    {
      InlayRect extent = inlay_sheet_extent (job, sheet);
      double area = 0;

      for (guint i = 0; i < sheet->placements->len; i++)
        {
          InlayRect rect = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));

          area += inlay_rect_area (&rect);
        }
      share = inlay_share_format (area / inlay_rect_area (&extent));
      if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
        length = inlay_length_format_with_unit (extent.length, job->unit);
    }
  return INLAY_JOIN_PARTS (length, share, stock);
}

char *
inlay_stack_obstacle (const InlayScene *scene, const InlayItem *item)
{
  g_autofree char *reason = NULL;

  /* Whoever begins with the pieces needs no telling that there is no stock yet. */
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

static char *
describe_piece (const InlayScene *scene, const InlayItem *item)
{
  const InlayJob *job = scene->job;
  const InlayPiece *piece = inlay_job_piece (job, item->row);
  g_autofree char *name = inlay_piece_name (job, item->row);
  g_autofree char *size = inlay_describe_size (piece->length, piece->width, job->unit);
  g_autofree char *where = NULL;
  g_autofree char *more = NULL;

  if (item->slot == INLAY_NONE)
    {
      where =
          g_strdup_printf (ngettext ("%u in the tray", "%u in the tray", item->count), item->count);
      more = inlay_stack_obstacle (scene, item);
    }
  else
    {
      InlayRect rect = inlay_slot_rect (inlay_scene_slot (scene, item->slot), item->box);

      where = inlay_slot_name (scene, item->slot);
      more = inlay_describe_place (rect.x, rect.y, job->unit);
    }
  return INLAY_JOIN_PARTS (name, size, where, more, item->rotated ? _ ("turned") : NULL);
}

static char *
describe_sheet (const InlayScene *scene, guint slot)
{
  const InlaySheet *sheet = inlay_scene_sheet (scene, slot);
  g_autofree char *name = inlay_slot_name (scene, slot);
  g_autofree char *detail = inlay_slot_detail (scene, slot);
  g_autofree char *count = NULL;

  if (sheet != NULL && sheet->count > 1)
    count = g_strdup_printf (ngettext ("cut %u time", "cut %u times", sheet->count), sheet->count);
  return INLAY_JOIN_PARTS (name, count, detail,
                           sheet != NULL && sheet->pinned ? _ ("pinned") : NULL);
}

static char *
describe_defect (const InlayScene *scene, InlayTarget target)
{
  InlayRect rect =
      inlay_slot_rect (inlay_scene_slot (scene, target.index), inlay_target_box (scene, target));
  g_autofree char *size = inlay_describe_size (rect.length, rect.width, scene->job->unit);
  g_autofree char *place = inlay_describe_place (rect.x, rect.y, scene->job->unit);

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
      return g_strdup (inlay_scene_sheet (scene, target.index)->pinned
                           ? _ ("Unpin this sheet, so that Optimize may change it")
                           : _ ("Pin this sheet, so that Optimize keeps it"));
    case INLAY_TARGET_CORNER:
      return describe_corner (scene->job, target.index);
    case INLAY_TARGET_EDGE:
      return g_strdup (_ ("Drag or double-click to add a corner"));
    default:
      return NULL;
    }
}

static const char *
selection_hint (const InlayCanvasState *desk)
{
  switch (desk->focus.kind)
    {
    case INLAY_TARGET_PIECE:
      return _ ("Drag it or press Space to move it; R turns it");
    case INLAY_TARGET_STOCK:
    case INLAY_TARGET_DEFECT:
      return _ ("Drag a handle, or type a size");
    case INLAY_TARGET_CORNER:
      return _ ("Drag it or type its place; Delete removes it");
    default:
      break;
    }
  if (inlay_scene_is_empty (desk->scene))
    return _ ("Choose a tool to draw with");
  if (desk->scene->job->goal == INLAY_GOAL_POINTS)
    return _ ("Drag a corner to move it, or an edge to add one");
  return desk->scene->slots->len > 1 ? _ ("Scroll to zoom; double-click a sheet to enlarge it")
                                     : _ ("Scroll to zoom, and drag to look around");
}

const char *
inlay_canvas_state_hint (const InlayCanvasState *desk)
{
  gboolean has_drawn = desk->focus.kind != INLAY_TARGET_NONE;

  if (desk->grip != NULL && desk->grip->hint != NULL)
    return desk->grip->hint;
  switch (desk->tool)
    {
    case INLAY_TOOL_STOCK:
      return has_drawn ? _ ("Drag out more stock, or type an exact size")
                       : _ ("Drag out the stock");
    case INLAY_TOOL_PIECE:
      return has_drawn ? _ ("Drag out a piece, or type an exact size") : _ ("Drag out a piece");
    case INLAY_TOOL_DEFECT:
      return _ ("Drag over a flaw in the stock");
    case INLAY_TOOL_REGION:
      return _ ("Click each corner of the region");
    default:
      return selection_hint (desk);
    }
}
