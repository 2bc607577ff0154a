#include "model/saw/cuts.h"

#include "model/saw/bar-cuts.h"
#include "model/saw/cut-search.h"
#include "model/saw/free-rects.h"

/* The offcuts sought on a sheet of free cuts. */
#define MAX_FREE_OFFCUTS 32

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
  g_autoptr (GArray) free_rects = inlay_sheet_find_free_rects (job, sheet, &least);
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

void
inlay_sheet_add_cuts (const InlayJob *job, InlaySheet *sheet)
{
  if (inlay_job_stock (job, sheet->stock)->is_bar && sheet->cuts == NULL)
    inlay_bar_add_cuts (job, sheet);
  else if (job->cutting.guillotine && sheet->cuts == NULL)
    inlay_sheet_search_cuts (job, sheet);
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
