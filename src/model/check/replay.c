#include "model/check/replay.h"

#include "model/extent.h"

/* Waste below two millionths of the unit is an artefact of rounding, and gets no cut. */
#define SLIVERS_PER_UNIT 500000

InlayLength
inlay_job_sliver (const InlayJob *job)
{
  return MIN (inlay_unit_size (job->unit) / SLIVERS_PER_UNIT, INLAY_SLIVER);
}

/* Panels that a cut on the axis could cross come together, in the order in which they lie. */
static int
compare_for_axis (gconstpointer one, gconstpointer other, gpointer data)
{
  const InlayAabb *a = &((const InlayPanel *) one)->box;
  const InlayAabb *b = &((const InlayPanel *) other)->box;
  InlayAxis axis = GPOINTER_TO_UINT (data);

  if (a->low[!axis] != b->low[!axis])
    return INLAY_COMPARE (a->low[!axis], b->low[!axis]);
  if (a->high[!axis] != b->high[!axis])
    return INLAY_COMPARE (a->high[!axis], b->high[!axis]);
  return INLAY_COMPARE (a->low[axis], b->low[axis]);
}

static InlayPanel *
find_crossed (GTree *panels, const InlayCut *cut, InlayLength kerf)
{
  InlayAxis axis = cut->axis;
  InlayPanel past = { 0 };

  past.box.low[axis] = cut->at + kerf;
  past.box.low[!axis] = cut->from;
  past.box.high[!axis] = cut->to;

  GTreeNode *next = g_tree_lower_bound (panels, &past);
  GTreeNode *node = next != NULL ? g_tree_node_previous (next) : g_tree_node_last (panels);
  InlayPanel *panel = node != NULL ? g_tree_node_key (node) : NULL;

  if (panel == NULL || panel->box.low[!axis] != cut->from || panel->box.high[!axis] != cut->to
      || panel->box.high[axis] <= cut->at)
    return NULL;
  return panel;
}

/* Drops a panel of which the blade has left nothing. A bar may have no width to begin with. */
static void
add_panel (GTree *const by_axis[2], InlayPanel *panel, InlayAxis axis)
{
  if (panel->box.low[axis] >= panel->box.high[axis])
    return;
  g_tree_insert (by_axis[0], panel, NULL);
  g_tree_insert (by_axis[1], panel, NULL);
}

static int
compare_corners (gconstpointer one, gconstpointer other)
{
  const InlayLength *a = ((const InlayPanel *) one)->box.low;
  const InlayLength *b = ((const InlayPanel *) other)->box.low;

  return a[0] != b[0] ? INLAY_COMPARE (a[0], b[0]) : INLAY_COMPARE (a[1], b[1]);
}

InlayReplay *
inlay_replay_new (const InlayJob *job, const InlaySheet *sheet)
{
  InlayReplay *replay = g_new (InlayReplay, 1);
  guint n_cuts = sheet->cuts->len;
  g_autofree InlayPanel *panels = g_new (InlayPanel, 2 * (gsize) n_cuts + 1);
  GTree *by_axis[2];

  replay->sawn = g_array_sized_new (FALSE, FALSE, sizeof (InlayPanel), n_cuts);
  replay->left = g_array_sized_new (FALSE, FALSE, sizeof (InlayPanel), n_cuts + 1);
  for (guint axis = 0; axis < 2; axis++)
    by_axis[axis] = g_tree_new_with_data (compare_for_axis, GUINT_TO_POINTER (axis));
  panels[0] = (InlayPanel){ inlay_sheet_panel (job, sheet), INLAY_NO_CUT, FALSE };
  add_panel (by_axis, panels, INLAY_AXIS_X);

  for (guint i = 0; i < n_cuts; i++)
    {
      InlayCut cut = inlay_sheet_cut (job, sheet, i);
      const InlayPanel *crossed = find_crossed (by_axis[cut.axis], &cut, job->cutting.kerf);
      InlayPanel *halves = &panels[2 * i + 1];

      if (crossed == NULL)
        break;
      g_array_append_vals (replay->sawn, crossed, 1);
      g_tree_remove (by_axis[0], crossed);
      g_tree_remove (by_axis[1], crossed);
      halves[0] = (InlayPanel){ crossed->box, i, FALSE };
      halves[1] = (InlayPanel){ crossed->box, i, TRUE };
      halves[0].box.high[cut.axis] = cut.at;
      halves[1].box.low[cut.axis] = cut.at + job->cutting.kerf;
      add_panel (by_axis, &halves[0], cut.axis);
      add_panel (by_axis, &halves[1], cut.axis);
    }

  for (GTreeNode *node = g_tree_node_first (by_axis[INLAY_AXIS_Y]); node != NULL;
       node = g_tree_node_next (node))
    g_array_append_vals (replay->left, g_tree_node_key (node), 1);
  g_array_sort (replay->left, compare_corners);
  g_tree_unref (by_axis[0]);
  g_tree_unref (by_axis[1]);
  return replay;
}

void
inlay_replay_free (InlayReplay *replay)
{
  g_array_unref (replay->sawn);
  g_array_unref (replay->left);
  g_free (replay);
}

/* The first panel left whose corner is not before this one, or NULL. */
static const InlayPanel *
first_from (const GArray *left, InlayLength x, InlayLength y)
{
  InlayPanel corner = { .box.low = { x, y } };
  guint low = 0;
  guint high = left->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (compare_corners (&g_array_index (left, InlayPanel, middle), &corner) < 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low < left->len ? &g_array_index (left, InlayPanel, low) : NULL;
}

static gboolean
nearly_same (const InlayAabb *panel, const InlayAabb *box)
{
  for (guint axis = 0; axis < 2; axis++)
    if (ABS (panel->low[axis] - box->low[axis]) > INLAY_SLIVER
        || ABS (panel->high[axis] - box->high[axis]) > INLAY_SLIVER)
      return FALSE;
  return TRUE;
}

const InlayPanel *
inlay_replay_find (const InlayReplay *replay, InlayRect rect)
{
  InlayAabb box = inlay_aabb_from_rect (rect, 0);
  const InlayPanel *column = first_from (replay->left, rect.x - INLAY_SLIVER, G_MININT64);

  while (column != NULL && column->box.low[0] <= rect.x + INLAY_SLIVER)
    {
      InlayLength x = column->box.low[0];
      const InlayPanel *panel = first_from (replay->left, x, rect.y);

      if (panel != NULL && nearly_same (&panel->box, &box))
        return panel;
      panel = first_from (replay->left, x, rect.y - INLAY_SLIVER);
      if (panel != NULL && nearly_same (&panel->box, &box))
        return panel;
      column = first_from (replay->left, x + 1, G_MININT64);
    }
  return NULL;
}
