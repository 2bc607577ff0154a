#include "app/canvas/scene/animation.h"

#include <math.h>

#include "geometry/aabb.h"

/* With more pieces than this in view, each is too small for the eye to follow. */
#define MAX_ANIMATED_PIECES 1500

typedef struct
{
  InlaySurfacePoint position;
  guint match;
} MatchedPoint;

static guint
nearest (const MatchedPoint *entries, guint n, InlaySurfacePoint position, gboolean only_unmatched)
{
  guint best = INLAY_NONE;
  double least = INFINITY;

  for (guint i = 0; i < n && least > 0; i++)
    {
      double dx = entries[i].position.x - position.x, dy = entries[i].position.y - position.y;

      if (dx * dx + dy * dy < least && (!only_unmatched || entries[i].match == INLAY_NONE))
        {
          least = dx * dx + dy * dy;
          best = i;
        }
    }
  return best;
}

/* Matches new positions with old ones. Mutual nearest neighbours are matched first, so that what
 * has not moved stays still. If there are too few old ones, as with a stack in the tray, they are
 * shared. */
static void
match_nearest (MatchedPoint *current, guint n, MatchedPoint *old, guint n_old)
{
  for (guint i = 0; i < n; i++)
    {
      guint j = nearest (old, n_old, current[i].position, FALSE);

      if (j != INLAY_NONE && nearest (current, n, old[j].position, FALSE) == i)
        {
          current[i].match = j;
          old[j].match = i;
        }
    }
  for (guint i = 0; i < n && n_old > 0; i++)
    if (current[i].match == INLAY_NONE)
      {
        guint j = nearest (old, n_old, current[i].position, TRUE);

        current[i].match = j != INLAY_NONE ? j : nearest (old, n_old, current[i].position, FALSE);
        old[current[i].match].match = i;
      }
}

/* Pieces match by their looks rather than by row, which sorting the list changes. */
static int
compare_sizes (gconstpointer first, gconstpointer second)
{
  const InlaySceneItem *a = *(InlaySceneItem *const *) first,
                       *b = *(InlaySceneItem *const *) second;

  if (a->long_side != b->long_side)
    return INLAY_COMPARE (a->long_side, b->long_side);
  if (a->short_side != b->short_side)
    return INLAY_COMPARE (a->short_side, b->short_side);
  return INLAY_COMPARE ((guintptr) a->shape, (guintptr) b->shape);
}

static GPtrArray *
items_by_size (const InlayScene *scene, InlayBox in_view)
{
  GPtrArray *items = g_ptr_array_new ();

  for (guint i = 0; i < scene->items->len && items->len <= MAX_ANIMATED_PIECES; i++)
    if (inlay_box_overlaps (inlay_scene_item (scene, i)->box, in_view))
      g_ptr_array_add (items, inlay_scene_item (scene, i));
  if (items->len > MAX_ANIMATED_PIECES)
    g_clear_pointer (&items, g_ptr_array_unref);
  else
    g_ptr_array_sort (items, compare_sizes);
  return items;
}

static MatchedPoint *
centres_of_items (const GPtrArray *items)
{
  MatchedPoint *entries = g_new (MatchedPoint, items->len + 1);

  for (guint i = 0; i < items->len; i++)
    entries[i] =
        (MatchedPoint){ inlay_box_centre (((InlaySceneItem *) items->pdata[i])->box), INLAY_NONE };
  return entries;
}

static guint
count_of_size (const GPtrArray *items, guint start, gconstpointer size)
{
  guint end = start;

  while (end < items->len && compare_sizes (&items->pdata[end], size) == 0)
    end++;
  return end - start;
}

static gboolean
differ (InlayBox a, InlayBox b)
{
  return a.x != b.x || a.y != b.y || a.width != b.width || a.height != b.height;
}

static gboolean
match_items (const GPtrArray *items, const GPtrArray *old_items, double progress)
{
  g_autofree MatchedPoint *current = centres_of_items (items);
  g_autofree MatchedPoint *old = centres_of_items (old_items);
  gboolean moves = FALSE;

  for (guint start = 0, old_start = 0; start < items->len;)
    {
      gconstpointer size = &items->pdata[start];
      guint n = count_of_size (items, start, size);

      while (old_start < old_items->len && compare_sizes (&old_items->pdata[old_start], size) < 0)
        old_start++;
      match_nearest (current + start, n, old + old_start,
                     count_of_size (old_items, old_start, size));

      for (; n > 0; n--, start++)
        if (current[start].match != INLAY_NONE)
          {
            InlaySceneItem *item = items->pdata[start];
            const InlaySceneItem *source = old_items->pdata[old_start + current[start].match];

            item->from = inlay_box_mix (source->from, source->box, progress);
            item->pose_from = inlay_animation_pose (source, progress);
            moves |= differ (item->from, item->box)
                     || (item->is_posed && item->pose_from.angle != item->pose.angle);
          }
    }
  return moves;
}

/* The nth sheet of each stock starts where the nth sheet of that stock was in the old scene. */
static gboolean
match_sheets (InlayScene *scene, const InlayScene *old, double progress)
{
  g_autofree guint *next = g_new0 (guint, scene->job->stock->len + 1);
  gboolean moves = FALSE;

  for (guint i = 0; i < scene->sheets->len; i++)
    {
      InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, i);
      guint *j = &next[scene_sheet->stock];

      while (*j < old->sheets->len && inlay_scene_sheet (old, *j)->stock != scene_sheet->stock)
        ++*j;
      if (*j < old->sheets->len)
        {
          const InlaySceneSheet *source = inlay_scene_sheet (old, (*j)++);

          scene_sheet->from = inlay_box_mix (source->from, source->box, progress);
          moves |= differ (scene_sheet->from, scene_sheet->box);
        }
    }
  return moves;
}

static MatchedPoint *
list_points (const GArray *points)
{
  MatchedPoint *entries = g_new (MatchedPoint, points->len + 1);

  for (guint i = 0; i < points->len; i++)
    {
      const InlayPoint *point = &g_array_index (points, InlayPoint, i);

      entries[i] = (MatchedPoint){ { point->x, point->y }, INLAY_NONE };
    }
  return entries;
}

static gboolean
match_points (InlayScene *scene, const InlayScene *old_scene, double progress)
{
  g_autoptr (GArray) sources = inlay_animation_points (old_scene, progress);
  g_autofree MatchedPoint *current = list_points (scene->plan->points);
  g_autofree MatchedPoint *old = list_points (sources);
  guint n = scene->plan->points->len;
  gboolean moves = FALSE;

  if (n == 0 || n != sources->len)
    return FALSE;

  match_nearest (current, n, old, n);
  scene->points_from = g_array_sized_new (FALSE, FALSE, sizeof (InlayPoint), n);
  for (guint i = 0; i < n; i++)
    {
      InlayPoint source = g_array_index (sources, InlayPoint, current[i].match);

      g_array_append_val (scene->points_from, source);
      moves |= source.x != current[i].position.x || source.y != current[i].position.y;
    }
  return moves;
}

gboolean
inlay_animation_prepare (InlayScene *scene, InlayBox in_view, const InlayScene *old,
                         InlayBox old_in_view, double progress)
{
  g_autoptr (GPtrArray) items = NULL;
  g_autoptr (GPtrArray) old_items = NULL;
  gboolean sheets_move;

  if (scene->job->goal != old->job->goal)
    return FALSE;
  if (scene->job->goal == INLAY_GOAL_POINTS)
    return match_points (scene, old, progress);

  items = items_by_size (scene, in_view);
  old_items = items != NULL ? items_by_size (old, old_in_view) : NULL;
  if (old_items == NULL)
    return FALSE;
  sheets_move = match_sheets (scene, old, progress);
  return match_items (items, old_items, progress) || sheets_move;
}

void
inlay_animation_set_piece_start (InlayScene *old, guint item, InlaySceneItem start)
{
  if (item != INLAY_NONE)
    {
      start.sheet_index = inlay_scene_item (old, item)->sheet_index;
      *inlay_scene_item (old, item) = start;
    }
  else
    g_array_append_val (old->items, start);
}

InlayPose
inlay_animation_pose (const InlaySceneItem *item, double progress)
{
  InlayPose pose = item->pose;

  if (progress >= 1)
    return pose;
  pose.centre.x = inlay_mix (item->pose_from.centre.x, pose.centre.x, progress);
  pose.centre.y = inlay_mix (item->pose_from.centre.y, pose.centre.y, progress);
  pose.angle -= (1 - progress) * remainder (pose.angle - item->pose_from.angle, 360);
  return pose;
}

void
inlay_animation_set_stock_start (InlayScene *old, guint stock, InlayBox box)
{
  InlaySceneSheet scene_sheet = {
    .box = box, .from = box, .stock = stock, .plan_index = INLAY_NONE
  };

  for (guint i = 0; i < old->sheets->len; i++)
    if (inlay_scene_sheet (old, i)->stock == stock)
      inlay_scene_sheet (old, i)->stock = INLAY_NONE;
  g_array_append_val (old->sheets, scene_sheet);
}

GArray *
inlay_animation_points (const InlayScene *scene, double progress)
{
  GArray *points = g_array_copy (scene->plan->points);

  for (guint i = 0; scene->points_from != NULL && i < points->len; i++)
    {
      InlayPoint *point = &g_array_index (points, InlayPoint, i);
      const InlayPoint *from = &g_array_index (scene->points_from, InlayPoint, i);

      point->x = inlay_mix (from->x, point->x, progress);
      point->y = inlay_mix (from->y, point->y, progress);
    }
  return points;
}
