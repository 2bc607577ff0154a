#include "app/canvas/scene/target.h"

#include <math.h>

#include "geometry/region.h"
#include "model/outline.h"

/* These distances are in pixels. */
#define CORNER_REACH 9
#define DEFECT_REACH 2
#define MIN_CAPTION_WIDTH 64
#define MIN_BAR_CAPTION_WIDTH 44
#define MIN_BAR_CAPTION_HEIGHT 10

/* An arrow key prefers what lies straight ahead to what is this many times nearer but aside. */
#define SIDEWAYS_PENALTY 3

gboolean
inlay_target_equal (InlayTarget a, InlayTarget b)
{
  return a.kind == b.kind && a.index == b.index && a.defect == b.defect;
}

static const GArray *
defects_of (const InlayScene *scene, guint sheet_index)
{
  return inlay_scene_stock (scene, sheet_index)->defects;
}

InlayBox
inlay_caption_box (const InlayScene *scene, const InlayCamera *camera, InlayBox box)
{
  InlayBox seen = inlay_camera_box (camera, box);
  gboolean fits = seen.width >= MIN_CAPTION_WIDTH
                  && scene->caption_room * camera->scale >= INLAY_CAPTION_HEIGHT;

  return (InlayBox){ seen.x, seen.y - INLAY_CAPTION_HEIGHT, fits ? seen.width : 0,
                     INLAY_CAPTION_HEIGHT };
}

InlayBox
inlay_sheet_caption_box (const InlayScene *scene, const InlayCamera *camera, guint sheet_index,
                         InlayBox box)
{
  InlayBox seen = inlay_camera_box (camera, box);
  double width = scene->bar_caption_room * camera->scale;
  double height = MIN (seen.height, INLAY_CAPTION_HEIGHT);

  if (!inlay_scene_sheet (scene, sheet_index)->is_bar)
    return inlay_caption_box (scene, camera, box);
  if (width < MIN_BAR_CAPTION_WIDTH || height < MIN_BAR_CAPTION_HEIGHT)
    width = 0;
  return (InlayBox){ seen.x - width, seen.y + (seen.height - height) / 2, width, height };
}

InlayBox
inlay_pin_box (InlayBox caption)
{
  return (InlayBox){ caption.x + caption.width - caption.height, caption.y, caption.height,
                     caption.height };
}

static InlayTarget
target_in_region (const InlayScene *scene, const InlayCamera *camera, InlaySurfacePoint point)
{
  const GArray *region = scene->job->region;
  InlayTarget best = INLAY_NO_TARGET;
  double least = CORNER_REACH / camera->scale;

  for (InlayTargetKind kind = INLAY_TARGET_CORNER;
       kind <= INLAY_TARGET_EDGE && best.kind == INLAY_TARGET_NONE; kind++)
    for (guint i = 0; i < region->len; i++)
      {
        InlaySurfacePoint corner = inlay_scene_corner (region, i);
        double distance =
            kind == INLAY_TARGET_CORNER
                ? hypot (corner.x - point.x, corner.y - point.y)
                : inlay_region_edge_distance (region, i, (InlayPoint){ point.x, -point.y });

        if (distance < least)
          {
            least = distance;
            best = (InlayTarget){ kind, i };
          }
      }
  return best;
}

/* A piece with a blank, or in the tray, is picked anywhere in its box. */
static gboolean
covers (const InlayScene *scene, const InlaySceneItem *item, InlaySurfacePoint point)
{
  if (!inlay_box_contains_point (item->box, point))
    return FALSE;
  if (!item->is_posed || item->sheet_index == INLAY_NONE || scene->job->cutting.guillotine)
    return TRUE;

  g_autoptr (InlayShape) shape = inlay_piece_true_shape (inlay_job_piece (scene->job, item->row));
  InlayTransform to_piece = inlay_transform_invert (inlay_scene_item_transform (scene, item));

  return inlay_shape_contains (shape,
                               inlay_transform_point (&to_piece, (InlayPoint){ point.x, point.y }));
}

static InlayTarget
piece_among (const InlayScene *scene, guint first, guint end, InlaySurfacePoint point,
             InlayTarget otherwise)
{
  for (guint i = first; i < end; i++)
    if (covers (scene, inlay_scene_item (scene, i), point))
      return (InlayTarget){ INLAY_TARGET_PIECE, i };
  return otherwise;
}

static InlayTarget
target_on_sheet (const InlayScene *scene, const InlayCamera *camera, guint index,
                 InlaySurfacePoint point)
{
  const InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, index);

  for (guint i = 0; i < defects_of (scene, index)->len; i++)
    {
      InlayTarget defect = { INLAY_TARGET_DEFECT, index, i };
      InlayBox box = inlay_target_box (scene, defect);

      if (inlay_box_contains_point (inlay_box_inset (box, -DEFECT_REACH / camera->scale), point))
        return defect;
    }
  return piece_among (scene, scene_sheet->first_item,
                      scene_sheet->first_item + scene_sheet->n_items, point,
                      (InlayTarget){ INLAY_TARGET_STOCK, index });
}

InlayTarget
inlay_target_at (const InlayScene *scene, const InlayCamera *camera, InlaySurfacePoint pixel)
{
  InlaySurfacePoint point = inlay_camera_to_scene (camera, pixel);

  if (scene->job->goal == INLAY_GOAL_POINTS)
    return target_in_region (scene, camera, point);

  for (guint i = 0; i < scene->sheets->len; i++)
    {
      const InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, i);
      InlayBox caption = inlay_sheet_caption_box (scene, camera, i, scene_sheet->box);

      if (inlay_box_contains_point (scene_sheet->box, point))
        return target_on_sheet (scene, camera, i, point);
      if (caption.width > 0 && inlay_box_contains_point (caption, pixel))
        {
          gboolean on_pin = scene_sheet->plan_index != INLAY_NONE
                            && inlay_box_contains_point (inlay_pin_box (caption), pixel);

          return (InlayTarget){ on_pin ? INLAY_TARGET_PIN : INLAY_TARGET_STOCK, i };
        }
    }
  return piece_among (scene, scene->first_in_tray, scene->items->len, point, INLAY_NO_TARGET);
}

InlayBox
inlay_target_box (const InlayScene *scene, InlayTarget target)
{
  InlaySurfacePoint corner;

  switch (target.kind)
    {
    case INLAY_TARGET_PIECE:
      return inlay_scene_item (scene, target.index)->box;
    case INLAY_TARGET_STOCK:
    case INLAY_TARGET_PIN:
      return inlay_scene_sheet (scene, target.index)->box;
    case INLAY_TARGET_DEFECT:
      return inlay_scene_sheet_box (
          inlay_scene_sheet (scene, target.index),
          g_array_index (defects_of (scene, target.index), InlayDefect, target.defect).rect);
    case INLAY_TARGET_CORNER:
    case INLAY_TARGET_EDGE:
      corner = inlay_scene_corner (scene->job->region, target.index);
      return (InlayBox){ corner.x, corner.y, 0, 0 };
    case INLAY_TARGET_NONE:
      break;
    }
  return scene->bounds;
}

guint
inlay_target_sheet (const InlayScene *scene, InlayTarget target)
{
  switch (target.kind)
    {
    case INLAY_TARGET_PIECE:
      return inlay_scene_item (scene, target.index)->sheet_index;
    case INLAY_TARGET_STOCK:
    case INLAY_TARGET_DEFECT:
    case INLAY_TARGET_PIN:
      return target.index;
    case INLAY_TARGET_NONE:
    case INLAY_TARGET_CORNER:
    case INLAY_TARGET_EDGE:
      break;
    }
  return INLAY_NONE;
}

gboolean
inlay_target_is_endless (const InlayScene *scene, InlayTarget target)
{
  if (target.kind != INLAY_TARGET_STOCK)
    return FALSE;
  switch (inlay_stock_form (inlay_scene_stock (scene, target.index)))
    {
    case INLAY_FORM_SHEET:
    case INLAY_FORM_BAR:
      return FALSE;
    case INLAY_FORM_ROLL:
      return TRUE;
    }
  g_return_val_if_reached (FALSE);
}

gboolean
inlay_target_is_on_bar (const InlayScene *scene, InlayTarget target)
{
  guint sheet_index = inlay_target_sheet (scene, target);

  if (target.kind == INLAY_TARGET_PIECE)
    return inlay_scene_item (scene, target.index)->is_bar;
  return sheet_index != INLAY_NONE && inlay_scene_sheet (scene, sheet_index)->is_bar;
}

const InlayShape *
inlay_target_outline (const InlayScene *scene, InlayTarget target)
{
  if (target.kind == INLAY_TARGET_PIECE)
    return inlay_job_piece (scene->job, inlay_scene_item (scene, target.index)->row)->shape;
  return target.kind == INLAY_TARGET_STOCK ? inlay_scene_stock (scene, target.index)->shape : NULL;
}

InlayShape *
inlay_target_shape (const InlayScene *scene, InlayTarget target, InlayTransform *to_scene)
{
  if ((target.kind != INLAY_TARGET_PIECE && target.kind != INLAY_TARGET_STOCK)
      || inlay_target_is_on_bar (scene, target) || inlay_target_is_endless (scene, target))
    return NULL;
  if (target.kind == INLAY_TARGET_PIECE)
    {
      const InlaySceneItem *item = inlay_scene_item (scene, target.index);

      *to_scene = inlay_scene_item_transform (scene, item);
      return inlay_piece_true_shape (inlay_job_piece (scene->job, item->row));
    }

  const InlayStock *stock = inlay_scene_stock (scene, target.index);
  InlayView view = inlay_scene_sheet_view (inlay_scene_sheet (scene, target.index));

  *to_scene = inlay_view_transform (&view);
  if (stock->shape != NULL)
    return inlay_shape_ref (stock->shape);
  return inlay_shape_new (
      inlay_contour_new_rectangle ((InlayBounds){ .high = { stock->length, stock->width } }));
}

/* Lists what the arrow keys can reach. A sheet with pieces on it is left out in their favour. */
static GArray *
list_focusable (const InlayScene *scene)
{
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (InlayTarget));

  for (guint i = 0; inlay_job_has_pieces (scene->job) && i < scene->items->len; i++)
    g_array_append_vals (candidates, &(InlayTarget){ INLAY_TARGET_PIECE, i }, 1);
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      if (inlay_scene_sheet (scene, i)->n_items == 0)
        g_array_append_vals (candidates, &(InlayTarget){ INLAY_TARGET_STOCK, i }, 1);
      for (guint j = 0; j < defects_of (scene, i)->len; j++)
        g_array_append_vals (candidates, &(InlayTarget){ INLAY_TARGET_DEFECT, i, j }, 1);
    }
  return candidates;
}

static InlayTarget
corner_beside (const InlayScene *scene, InlayTarget target, int direction)
{
  guint n = scene->job->region->len;
  guint next = target.index + (direction > 0 ? 1 : n - 1);

  if (n == 0)
    return INLAY_NO_TARGET;
  return (InlayTarget){ INLAY_TARGET_CORNER, target.kind == INLAY_TARGET_CORNER ? next % n : 0 };
}

InlayTarget
inlay_target_beside (const InlayScene *scene, InlayTarget target, int dx, int dy)
{
  g_autoptr (GArray) candidates = list_focusable (scene);
  InlaySurfacePoint from = inlay_box_centre (inlay_target_box (scene, target));
  InlayTarget best = target;
  double least = INFINITY;

  if (scene->job->goal == INLAY_GOAL_POINTS)
    return corner_beside (scene, target, dx + dy);
  if (target.kind == INLAY_TARGET_NONE && candidates->len > 0)
    return g_array_index (candidates, InlayTarget, 0);

  for (guint i = 0; i < candidates->len; i++)
    {
      InlayTarget candidate = g_array_index (candidates, InlayTarget, i);
      InlaySurfacePoint to = inlay_box_centre (inlay_target_box (scene, candidate));
      double ahead = (to.x - from.x) * dx + (to.y - from.y) * dy;
      double aside = fabs ((to.x - from.x) * dy - (to.y - from.y) * dx);

      if (ahead > 0 && ahead + SIDEWAYS_PENALTY * aside < least)
        {
          least = ahead + SIDEWAYS_PENALTY * aside;
          best = candidate;
        }
    }
  return best;
}

static gboolean
lies_at (const InlayScene *scene, const InlaySceneItem *item, const InlayRect *rect)
{
  InlayRect own;

  if (item->sheet_index == INLAY_NONE || rect == NULL)
    return item->sheet_index == INLAY_NONE && rect == NULL;
  own = inlay_scene_sheet_rect (inlay_scene_sheet (scene, item->sheet_index), item->box);
  return own.x == rect->x && own.y == rect->y;
}

InlayTarget
inlay_target_find_piece (const InlayScene *scene, guint row, guint sheet_index,
                         const InlayRect *rect)
{
  InlayTarget best = INLAY_NO_TARGET;
  gint64 least = G_MAXINT64;

  for (guint i = 0; inlay_job_has_pieces (scene->job) && i < scene->items->len; i++)
    {
      const InlaySceneItem *item = inlay_scene_item (scene, i);
      gint64 distance = ABS ((gint64) item->sheet_index - sheet_index);

      if (item->row != row)
        continue;
      distance += lies_at (scene, item, rect) ? 0 : 2 * (gint64) G_MAXUINT;
      if (distance < least)
        {
          least = distance;
          best = (InlayTarget){ INLAY_TARGET_PIECE, i };
        }
    }
  return best;
}

static InlayTarget
follow_piece (const InlayScene *old, const InlaySceneItem *item, const InlayScene *scene)
{
  InlayRect rect;

  if (item->sheet_index == INLAY_NONE)
    return inlay_target_find_piece (scene, item->row, INLAY_NONE, NULL);
  rect = inlay_scene_sheet_rect (inlay_scene_sheet (old, item->sheet_index), item->box);
  return inlay_target_find_piece (scene, item->row, item->sheet_index, &rect);
}

InlayTarget
inlay_target_follow (const InlayScene *old, InlayTarget target, const InlayScene *scene)
{
  guint stock;

  if (target.kind == INLAY_TARGET_NONE || old->job->goal != scene->job->goal)
    return INLAY_NO_TARGET;
  if (target.kind == INLAY_TARGET_PIECE)
    return follow_piece (old, inlay_scene_item (old, target.index), scene);
  if (scene->job->goal == INLAY_GOAL_POINTS)
    return target.index < scene->job->region->len ? target : INLAY_NO_TARGET;

  stock = inlay_scene_sheet (old, target.index)->stock;
  if (target.index >= scene->sheets->len || inlay_scene_sheet (scene, target.index)->stock != stock)
    target.index = inlay_scene_find_stock (scene, stock);
  if (target.index == INLAY_NONE
      || (target.kind == INLAY_TARGET_DEFECT
          && target.defect >= defects_of (scene, target.index)->len))
    return INLAY_NO_TARGET;
  return target;
}
