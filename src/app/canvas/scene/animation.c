#include "app/canvas/scene/animation.h"

#include <math.h>

/* More pieces than this in one window are specks, and their motion is noise. */
#define MAX_GLIDING 1500

typedef struct
{
  InlaySurfacePoint spot;
  guint partner;
} Dancer;

static guint
nearest (const Dancer *dancers, guint n, InlaySurfacePoint spot, gboolean only_single)
{
  guint best = INLAY_NONE;
  double least = INFINITY;

  for (guint i = 0; i < n && least > 0; i++)
    {
      double dx = dancers[i].spot.x - spot.x, dy = dancers[i].spot.y - spot.y;

      if (dx * dx + dy * dy < least && (!only_single || dancers[i].partner == INLAY_NONE))
        {
          least = dx * dx + dy * dy;
          best = i;
        }
    }
  return best;
}

/* Those who are each other's nearest pair up first, so what has not moved stays put. When the old
 * ones run out, as a stack in the tray does, they are shared. */
static void
pair_up (Dancer *fresh, guint n, Dancer *old, guint n_old)
{
  for (guint i = 0; i < n; i++)
    {
      guint j = nearest (old, n_old, fresh[i].spot, FALSE);

      if (j != INLAY_NONE && nearest (fresh, n, old[j].spot, FALSE) == i)
        {
          fresh[i].partner = j;
          old[j].partner = i;
        }
    }
  for (guint i = 0; i < n && n_old > 0; i++)
    if (fresh[i].partner == INLAY_NONE)
      {
        guint j = nearest (old, n_old, fresh[i].spot, TRUE);

        fresh[i].partner = j != INLAY_NONE ? j : nearest (old, n_old, fresh[i].spot, FALSE);
        old[fresh[i].partner].partner = i;
      }
}

/* Pieces match by size rather than by row, which sorting the list changes. */
static int
compare_sizes (gconstpointer first, gconstpointer second)
{
  const InlayBox *a = &(*(InlayItem *const *) first)->box;
  const InlayBox *b = &(*(InlayItem *const *) second)->box;
  double longer = MAX (a->width, a->height) - MAX (b->width, b->height);
  double difference = longer != 0 ? longer : MIN (a->width, a->height) - MIN (b->width, b->height);

  return (difference > 0) - (difference < 0);
}

static GPtrArray *
items_by_size (const InlayScene *scene, InlayBox in_view)
{
  GPtrArray *items = g_ptr_array_new ();

  for (guint i = 0; i < scene->items->len && items->len <= MAX_GLIDING; i++)
    if (inlay_box_overlaps (inlay_scene_item (scene, i)->box, in_view))
      g_ptr_array_add (items, inlay_scene_item (scene, i));
  if (items->len > MAX_GLIDING)
    g_clear_pointer (&items, g_ptr_array_unref);
  else
    g_ptr_array_sort (items, compare_sizes);
  return items;
}

static Dancer *
dancers_of_items (const GPtrArray *items)
{
  Dancer *dancers = g_new (Dancer, items->len + 1);

  for (guint i = 0; i < items->len; i++)
    dancers[i] = (Dancer){ inlay_box_centre (((InlayItem *) items->pdata[i])->box), INLAY_NONE };
  return dancers;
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
  g_autofree Dancer *fresh = dancers_of_items (items);
  g_autofree Dancer *old = dancers_of_items (old_items);
  gboolean moves = FALSE;

  for (guint start = 0, old_start = 0; start < items->len;)
    {
      gconstpointer size = &items->pdata[start];
      guint n = count_of_size (items, start, size);

      while (old_start < old_items->len && compare_sizes (&old_items->pdata[old_start], size) < 0)
        old_start++;
      pair_up (fresh + start, n, old + old_start, count_of_size (old_items, old_start, size));

      for (; n > 0; n--, start++)
        if (fresh[start].partner != INLAY_NONE)
          {
            InlayItem *item = items->pdata[start];
            const InlayItem *source = old_items->pdata[old_start + fresh[start].partner];

            item->from = inlay_box_mix (source->from, source->box, progress);
            moves |= differ (item->from, item->box);
          }
    }
  return moves;
}

/* The nth sheet of a stock follows its nth. */
static gboolean
match_slots (InlayScene *scene, const InlayScene *old, double progress)
{
  g_autofree guint *next = g_new0 (guint, scene->job->stock->len + 1);
  gboolean moves = FALSE;

  for (guint i = 0; i < scene->slots->len; i++)
    {
      InlaySceneSheet *slot = inlay_scene_slot (scene, i);
      guint *j = &next[slot->stock];

      while (*j < old->slots->len && inlay_scene_slot (old, *j)->stock != slot->stock)
        ++*j;
      if (*j < old->slots->len)
        {
          const InlaySceneSheet *source = inlay_scene_slot (old, (*j)++);

          slot->from = inlay_box_mix (source->from, source->box, progress);
          moves |= differ (slot->from, slot->box);
        }
    }
  return moves;
}

static Dancer *
dancers_of_points (const GArray *points)
{
  Dancer *dancers = g_new (Dancer, points->len + 1);

  for (guint i = 0; i < points->len; i++)
    {
      const InlayPoint *point = &g_array_index (points, InlayPoint, i);

      dancers[i] = (Dancer){ { point->x, point->y }, INLAY_NONE };
    }
  return dancers;
}

static gboolean
match_points (InlayScene *scene, const InlayScene *old_scene, double progress)
{
  g_autoptr (GArray) sources = inlay_glide_points (old_scene, progress);
  g_autofree Dancer *fresh = dancers_of_points (scene->plan->points);
  g_autofree Dancer *old = dancers_of_points (sources);
  guint n = scene->plan->points->len;
  gboolean moves = FALSE;

  if (n == 0 || n != sources->len)
    return FALSE;

  pair_up (fresh, n, old, n);
  scene->points_from = g_array_sized_new (FALSE, FALSE, sizeof (InlayPoint), n);
  for (guint i = 0; i < n; i++)
    {
      InlayPoint source = g_array_index (sources, InlayPoint, fresh[i].partner);

      g_array_append_val (scene->points_from, source);
      moves |= source.x != fresh[i].spot.x || source.y != fresh[i].spot.y;
    }
  return moves;
}

gboolean
inlay_glide_prepare (InlayScene *scene, InlayBox in_view, const InlayScene *old,
                     InlayBox old_in_view, double progress)
{
  g_autoptr (GPtrArray) items = NULL;
  g_autoptr (GPtrArray) old_items = NULL;
  gboolean slots_move;

  if (scene->job->goal != old->job->goal)
    return FALSE;
  if (scene->job->goal == INLAY_GOAL_POINTS)
    return match_points (scene, old, progress);

  items = items_by_size (scene, in_view);
  old_items = items != NULL ? items_by_size (old, old_in_view) : NULL;
  if (old_items == NULL)
    return FALSE;
  slots_move = match_slots (scene, old, progress);
  return match_items (items, old_items, progress) || slots_move;
}

void
inlay_glide_leave_piece (InlayScene *old, guint item, InlayBox box)
{
  InlayItem extra = { .box = box, .from = box, .row = INLAY_NONE, .slot = INLAY_NONE };

  if (item != INLAY_NONE)
    inlay_scene_item (old, item)->box = inlay_scene_item (old, item)->from = box;
  else
    g_array_append_val (old->items, extra);
}

void
inlay_glide_leave_stock (InlayScene *old, guint stock, InlayBox box)
{
  InlaySceneSheet slot = { .box = box, .from = box, .stock = stock, .sheet = INLAY_NONE };

  g_array_append_val (old->slots, slot);
}

GArray *
inlay_glide_points (const InlayScene *scene, double progress)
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
