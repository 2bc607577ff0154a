#include "model/saw/bar-cuts.h"

#include "model/check/replay.h"
#include "model/extent.h"

/* Adds the longest stretch of the gap that has no defect, if it is worth keeping.
 * `defects` holds an InlayAabb for each, from left to right. */
static void
keep_clear_stretch (const InlayJob *job, const InlayStock *stock, const GArray *defects,
                    InlayRect gap, GArray *offcuts)
{
  InlayRect longest = { .width = stock->width };
  InlayLength start = gap.x, end = gap.x + gap.length;

  for (guint i = 0; i <= defects->len && start < end; i++)
    {
      const InlayAabb *defect = i < defects->len ? &g_array_index (defects, InlayAabb, i) : NULL;
      InlayLength stop = defect != NULL ? MIN (defect->low[INLAY_AXIS_X], end) : end;

      if (stop - start > longest.length)
        longest = (InlayRect){ start, 0, stop - start, stock->width };
      if (defect != NULL)
        start = MAX (start, defect->high[INLAY_AXIS_X]);
    }
  if (longest.length >= inlay_min_bar_offcut (&job->cutting))
    g_array_append_val (offcuts, longest);
}

InlayLength
inlay_min_bar_offcut (const InlayCutting *cutting)
{
  return MAX (MAX (cutting->offcut_length, cutting->offcut_width), INLAY_MILLIMETRE);
}

/* Finds an offcut in each gap that the pieces leave. They must be sorted from left to right. */
static GArray *
find_offcuts (const InlayJob *job, const InlayStock *stock, const GArray *pieces)
{
  g_autoptr (GArray) defects = g_array_new (FALSE, FALSE, sizeof (InlayAabb));
  GArray *offcuts = g_array_new (FALSE, FALSE, sizeof (InlayRect));
  InlayRect usable = inlay_stock_usable (stock);
  InlayLength start = usable.x;

  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayAabb defect = inlay_aabb_from_rect (inlay_stock_defect (stock, i), i);

      g_array_append_val (defects, defect);
    }
  inlay_aabbs_sort ((InlayAabb *) defects->data, defects->len, INLAY_AXIS_X);
  for (guint i = 0; i <= pieces->len; i++)
    {
      const InlayAabb *piece = i < pieces->len ? &g_array_index (pieces, InlayAabb, i) : NULL;
      InlayLength end =
          piece != NULL ? piece->low[INLAY_AXIS_X] - job->cutting.kerf : usable.x + usable.length;

      keep_clear_stretch (job, stock, defects, (InlayRect){ .x = start, .length = end - start },
                          offcuts);
      if (piece != NULL)
        start = piece->high[INLAY_AXIS_X] + job->cutting.kerf;
    }
  return offcuts;
}

static void
add_cut (InlaySheet *bar, InlayLength at, InlayLength width)
{
  g_array_append_vals (bar->cuts, &(InlayCut){ INLAY_AXIS_X, at, 0, width }, 1);
}

static int
compare_longest_first (gconstpointer a, gconstpointer b)
{
  return INLAY_COMPARE (((const InlayRect *) b)->length, ((const InlayRect *) a)->length);
}

void
inlay_bar_add_cuts (const InlayJob *job, InlaySheet *bar)
{
  const InlayStock *stock = inlay_job_stock (job, bar->stock);
  InlayRect usable = inlay_stock_usable (stock);
  InlayLength kerf = job->cutting.kerf, start = usable.x;
  g_autoptr (GArray) kept = inlay_sheet_boxes (job, bar);

  inlay_sheet_forget_cuts (bar);
  inlay_aabbs_sort ((InlayAabb *) kept->data, kept->len, INLAY_AXIS_X);
  bar->offcuts = find_offcuts (job, stock, kept);
  for (guint i = 0; i < bar->offcuts->len; i++)
    {
      InlayAabb offcut = inlay_aabb_from_rect (g_array_index (bar->offcuts, InlayRect, i), 0);

      g_array_append_val (kept, offcut);
    }
  g_array_sort (bar->offcuts, compare_longest_first);

  bar->cuts = g_array_new (FALSE, FALSE, sizeof (InlayCut));
  inlay_aabbs_sort ((InlayAabb *) kept->data, kept->len, INLAY_AXIS_X);
  for (guint i = 0; i < kept->len; i++)
    {
      const InlayAabb *box = &g_array_index (kept, InlayAabb, i);

      if (box->low[INLAY_AXIS_X] - start > inlay_job_sliver (job))
        add_cut (bar, box->low[INLAY_AXIS_X] - kerf, stock->width);
      if (usable.x + usable.length - box->high[INLAY_AXIS_X] > inlay_job_sliver (job))
        add_cut (bar, box->high[INLAY_AXIS_X], stock->width);
      start = box->high[INLAY_AXIS_X] + kerf;
    }
}
