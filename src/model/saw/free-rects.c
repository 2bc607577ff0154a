#include "model/saw/free-rects.h"

#include "model/extent.h"

/* Bounds the work for each obstacle. Real sheets have a handful. */
#define MAX_FREE_RECTS 64

static double
area (const InlayAabb *box)
{
  return (double) (box->high[0] - box->low[0]) * (double) (box->high[1] - box->low[1]);
}

InlayLeastSize
inlay_least_offcut (const InlayCutting *cutting)
{
  return (InlayLeastSize){ cutting->offcut_length, cutting->offcut_width, 0 };
}

gboolean
inlay_least_size_met (const InlayLeastSize *least, const InlayAabb *box)
{
  InlayLength length = box->high[0] - box->low[0];
  InlayLength width = box->high[1] - box->low[1];

  return MIN (length, width) >= MAX (MIN (least->length, least->width), INLAY_MILLIMETRE)
         && MAX (length, width) >= MAX (least->length, least->width) && area (box) > least->area;
}

static gboolean
contains (const InlayAabb *outer, const InlayAabb *inner)
{
  return outer->low[0] <= inner->low[0] && outer->low[1] <= inner->low[1]
         && outer->high[0] >= inner->high[0] && outer->high[1] >= inner->high[1];
}

/* Puts it in its place by area, unless a larger one contains it, and drops those it contains. */
static void
offer (GArray *free_rects, const InlayAabb *box)
{
  guint place = 0;

  for (; place < free_rects->len; place++)
    {
      const InlayAabb *other = &g_array_index (free_rects, InlayAabb, place);

      if (contains (other, box))
        return;
      if (area (other) < area (box))
        break;
    }
  for (guint i = free_rects->len; i > place; i--)
    if (contains (box, &g_array_index (free_rects, InlayAabb, i - 1)))
      g_array_remove_index (free_rects, i - 1);
  g_array_insert_vals (free_rects, place, box, 1);
  g_array_set_size (free_rects, MIN (free_rects->len, MAX_FREE_RECTS));
}

void
inlay_free_rects_avoid (GArray *free_rects, const InlayAabb *obstacle, InlayLength gap,
                        const InlayLeastSize *least)
{
  InlayAabb hit[MAX_FREE_RECTS];
  guint n_hit = 0;
  guint n_kept = 0;

  for (guint i = 0; i < free_rects->len; i++)
    {
      InlayAabb box = g_array_index (free_rects, InlayAabb, i);

      if (box.low[0] < obstacle->high[0] + gap && obstacle->low[0] - gap < box.high[0]
          && box.low[1] < obstacle->high[1] + gap && obstacle->low[1] - gap < box.high[1])
        hit[n_hit++] = box;
      else
        g_array_index (free_rects, InlayAabb, n_kept++) = box;
    }
  if (n_hit > 0)
    g_array_set_size (free_rects, n_kept);

  for (guint i = 0; i < n_hit; i++)
    for (guint axis = 0; axis < 2; axis++)
      {
        InlayAabb before = hit[i];
        InlayAabb after = hit[i];

        before.high[axis] = obstacle->low[axis] - gap;
        after.low[axis] = obstacle->high[axis] + gap;
        if (inlay_least_size_met (least, &before))
          offer (free_rects, &before);
        if (inlay_least_size_met (least, &after))
          offer (free_rects, &after);
      }
}

GArray *
inlay_free_rects_new (const InlayAabb *panel, const InlayStock *stock, const InlayLeastSize *least)
{
  GArray *free_rects = g_array_new (FALSE, FALSE, sizeof (InlayAabb));

  if (inlay_least_size_met (least, panel))
    g_array_append_vals (free_rects, panel, 1);
  for (guint i = 0; i < stock->defects->len && free_rects->len > 0; i++)
    {
      InlayAabb defect =
          inlay_aabb_from_rect (g_array_index (stock->defects, InlayDefect, i).rect, 0);

      inlay_free_rects_avoid (free_rects, &defect, 0, least);
    }
  return free_rects;
}

GArray *
inlay_sheet_find_free_rects (const InlayJob *job, const InlaySheet *sheet,
                             const InlayLeastSize *least)
{
  InlayAabb panel = inlay_sheet_panel (job, sheet);
  GArray *free_rects = inlay_free_rects_new (&panel, inlay_job_stock (job, sheet->stock), least);
  g_autoptr (GArray) boxes = inlay_sheet_boxes (job, sheet);

  /* In order, the pieces leave few free rectangles open at a time. */
  inlay_aabbs_sort ((InlayAabb *) boxes->data, boxes->len, INLAY_AXIS_X);
  for (guint i = 0; i < boxes->len && free_rects->len > 0; i++)
    inlay_free_rects_avoid (free_rects, &g_array_index (boxes, InlayAabb, i), job->cutting.kerf,
                            least);
  return free_rects;
}
