/* Chooses, among the ways to saw a sheet, the one that leaves most and cuts least. */

#include "model/saw/cuts.h"

#include "model/extent.h"
#include "model/saw/bar-cuts.h"
#include "model/saw/cut-tree.h"
#include "model/saw/effort.h"
#include "model/saw/free-rects.h"

/* Trying to spare a free rectangle costs two trees; beyond the largest few it rarely succeeds. */
#define MAX_FREE_RECTS_TRIED 6
/* The offcuts sought on a sheet of free cuts. */
#define MAX_FREE_OFFCUTS 32

/* A tree's first round is empty if a piece or the offcut that it spares spans the sheet. */
static gboolean
starts_as_asked (const InlayCutting *cutting, const InlayCutTree *tree)
{
  return tree->nodes->len == 0
         || inlay_cutting_may_start (cutting,
                                     g_array_index (tree->nodes, InlayCutNode, 0).cut.axis);
}

static gboolean
is_better (const InlayCutting *cutting, const InlayCutTree *tree, const InlayCutTree *best)
{
  int offcut = INLAY_COMPARE (tree->largest_offcut, best->largest_offcut);
  int cuts = INLAY_COMPARE (best->nodes->len, tree->nodes->len);

  if (starts_as_asked (cutting, tree) != starts_as_asked (cutting, best))
    return starts_as_asked (cutting, tree);
  if (cuts != 0
      && (inlay_cutting_get_priority (cutting) == INLAY_PRIORITY_LEAST_SAWING || offcut == 0))
    return cuts > 0;
  if (offcut != 0)
    return offcut > 0;
  return tree->cut_length < best->cut_length;
}

static void
try_trees (const InlayJob *job, const InlaySheet *sheet, const InlayAabb *spared,
           InlayCutTree **best)
{
  /* Of two ways that are as good, the one that rips first is the usual. */
  const InlayAxis axes[] = { INLAY_AXIS_Y, INLAY_AXIS_X };
  const InlayCutting *cutting = &job->cutting;

  for (guint i = 0; i < G_N_ELEMENTS (axes); i++)
    {
      if (!inlay_cutting_may_start (cutting, axes[i]))
        continue;

      g_autoptr (InlayCutTree) tree = inlay_cut_tree_new (job, sheet, axes[i], spared);

      if (tree == NULL || (cutting->max_stages > 0 && tree->n_stages > cutting->max_stages))
        continue;
      if (*best == NULL || is_better (cutting, tree, *best))
        {
          g_clear_pointer (best, inlay_cut_tree_free);
          *best = g_steal_pointer (&tree);
        }
    }
}

static GArray *
find_free_rects (const InlayJob *job, const InlaySheet *sheet, const InlayLeastSize *least)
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

static void
avoid_contour (GArray *free_rects, const GArray *contour, InlayLength trim,
               const InlayLeastSize *least)
{
  for (guint i = 0; i < contour->len; i++)
    {
      InlaySegment segment = inlay_contour_segment (contour, i);
      InlayBounds box = inlay_segment_bounds (&segment);

      inlay_free_rects_avoid (free_rects,
                              &(InlayAabb){ { floor (box.low.x), floor (box.low.y) },
                                            { ceil (box.high.x), ceil (box.high.y) } },
                              trim, least);
    }
}

/* Keeps the free rectangles on an irregular sheet. Once they avoid its edges, each lies wholly on
 * the sheet or wholly off it. */
static void
avoid_outside (GArray *free_rects, const InlayShape *shape, InlayLength trim,
               const InlayLeastSize *least)
{
  avoid_contour (free_rects, shape->outline, trim, least);
  for (guint i = 0; i < shape->holes->len; i++)
    avoid_contour (free_rects, shape->holes->pdata[i], trim, least);
  for (guint i = free_rects->len; i-- > 0;)
    {
      const InlayAabb *box = &g_array_index (free_rects, InlayAabb, i);
      InlayPoint centre = { (box->low[0] + box->high[0]) / 2.0,
                            (box->low[1] + box->high[1]) / 2.0 };

      if (!inlay_shape_contains (shape, centre))
        g_array_remove_index (free_rects, i);
    }
}

static GArray *
find_free_offcuts (const InlayJob *job, const InlaySheet *sheet)
{
  InlayLeastSize least = inlay_least_offcut (&job->cutting);
  g_autoptr (GArray) free_rects = find_free_rects (job, sheet, &least);
  GArray *offcuts = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  const InlayShape *irregular = inlay_job_stock (job, sheet->stock)->shape;

  if (irregular != NULL)
    avoid_outside (free_rects, irregular,
                   inlay_job_stock (job, sheet->stock)->trim[INLAY_EDGE_LEFT], &least);
  while (free_rects->len > 0 && offcuts->len < MAX_FREE_OFFCUTS)
    {
      InlayAabb largest = g_array_index (free_rects, InlayAabb, 0);
      InlayRect rect = inlay_aabb_to_rect (&largest);

      g_array_append_val (offcuts, rect);
      inlay_free_rects_avoid (free_rects, &largest, job->cutting.kerf, &least);
    }
  return offcuts;
}

static int
compare_offcuts (gconstpointer a, gconstpointer b)
{
  return INLAY_COMPARE (inlay_rect_area (b), inlay_rect_area (a));
}

static void
add_guillotine_cuts (const InlayJob *job, InlaySheet *sheet)
{
  g_autoptr (InlayCutTree) best = NULL;
  InlayLeastSize least = inlay_least_offcut (&job->cutting);

  try_trees (job, sheet, NULL, &best);
  if (best == NULL)
    return;

  /* Plain rounds of cuts run through waste that other cuts would leave in one piece. */
  least.area = best->largest_offcut;

  g_autoptr (GArray) free_rects = find_free_rects (job, sheet, &least);

  for (guint i = 0; i < MIN (free_rects->len, MAX_FREE_RECTS_TRIED); i++)
    {
      const InlayAabb *free_rect = &g_array_index (free_rects, InlayAabb, i);

      least.area = best->largest_offcut;
      if (inlay_least_size_met (&least, free_rect))
        try_trees (job, sheet, free_rect, &best);
    }

  inlay_sheet_forget_cuts (sheet);
  sheet->cuts = inlay_cut_tree_order (best);
  sheet->offcuts = g_array_ref (best->offcuts);
  g_array_sort (sheet->offcuts, compare_offcuts);
}

void
inlay_sheet_add_cuts (const InlayJob *job, InlaySheet *sheet)
{
  if (inlay_job_stock (job, sheet->stock)->is_bar && sheet->cuts == NULL)
    inlay_bar_add_cuts (job, sheet);
  else if (job->cutting.guillotine && sheet->cuts == NULL)
    add_guillotine_cuts (job, sheet);
  else if (sheet->offcuts == NULL)
    sheet->offcuts = sheet->cuts == NULL ? find_free_offcuts (job, sheet)
                                         : g_array_new (FALSE, FALSE, sizeof (InlayRect));
}

void
inlay_plan_add_cuts (const InlayJob *job, InlayPlan *plan)
{
  for (guint i = 0; i < plan->sheets->len; i++)
    inlay_sheet_add_cuts (job, inlay_plan_sheet (plan, i));
}
