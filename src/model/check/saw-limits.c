#include "model/check/saw-limits.h"

#include "base/hash.h"
#include "model/check/replay.h"
#include "model/extent.h"

/* A panel with more boxes than this is first tried from the middle, which keeps the work on a long
 * roll near n log n. */
#define MAX_BOXES_CUT_FROM_THE_EDGE 64
/* The backtracking gives up after it has looked at this many boxes, which takes about a second. */
#define MAX_BOXES_VISITED 10000000

gboolean
inlay_cutting_has_limits (const InlayCutting *cutting)
{
  return cutting->guillotine && (cutting->min_strip > 0 || cutting->max_cut > 0);
}

InlayLimitFault
inlay_cut_find_fault (const InlayCutting *cutting, const InlayAabb *panel, InlayAxis axis,
                      InlayLength at)
{
  if (cutting->max_cut > 0 && panel->high[!axis] - panel->low[!axis] > cutting->max_cut)
    return INLAY_CUT_TOO_LONG;
  if (cutting->min_strip > 0
      && MIN (at - panel->low[axis], panel->high[axis] - at - cutting->kerf) < cutting->min_strip)
    return INLAY_STRIP_TOO_NARROW;
  return INLAY_LIMITS_KEPT;
}

static InlayLimitFault
find_fault_in_corner (const InlayJob *job, InlayRect piece, InlayRect panel)
{
  const InlayLength size[2] = { piece.length, piece.width };
  InlayLimitFault fault = INLAY_LIMITS_KEPT;

  for (InlayAxis first = 0; first < 2; first++)
    {
      InlayAabb rest = { .high = { panel.length, panel.width } };

      fault = INLAY_LIMITS_KEPT;
      for (guint i = 0; i < 2 && fault == INLAY_LIMITS_KEPT; i++)
        {
          InlayAxis axis = first ^ i;

          if (rest.high[axis] - size[axis] > inlay_job_sliver (job))
            fault = inlay_cut_find_fault (&job->cutting, &rest, axis, size[axis]);
          rest.high[axis] = size[axis];
        }
      /* The other order leaves strips of the same widths. */
      if (fault != INLAY_CUT_TOO_LONG)
        break;
    }
  return fault;
}

InlayLimitFault
inlay_stock_find_fault (const InlayJob *job, const InlayStock *stock, InlayRect blank)
{
  InlayRect panel = inlay_stock_usable (stock);

  if (!inlay_cutting_has_limits (&job->cutting))
    return INLAY_LIMITS_KEPT;
  return find_fault_in_corner (job, blank, panel);
}

InlayLimitFault
inlay_group_find_fault (const InlayJob *job, const InlayPiece *member, InlayLength width)
{
  InlayAabb strip = { .high = { INLAY_ENDLESS, width } };
  InlayLimitFault fault =
      inlay_cut_find_fault (&job->cutting, &strip, INLAY_AXIS_X, member->length);

  strip.high[INLAY_AXIS_X] = member->length;
  if (fault != INLAY_LIMITS_KEPT || width - member->width <= inlay_job_sliver (job))
    return fault;
  return inlay_cut_find_fault (&job->cutting, &strip, INLAY_AXIS_Y, member->width);
}

void
inlay_panel_list_cuts (const InlayJob *job, const InlayAabb *panel, InlayAabb *boxes, guint n_boxes,
                       InlayAxis axis, GArray *cuts)
{
  InlayLength kerf = job->cutting.kerf, sliver = inlay_job_sliver (job);
  InlayLength start = panel->low[axis], end;

  inlay_aabbs_sort (boxes, n_boxes, axis);
  for (guint done = 0; done < n_boxes; start = end + kerf)
    {
      if (boxes[done].low[axis] - start > sliver)
        g_array_append_vals (cuts, &(InlayPanelCut){ *panel, axis, boxes[done].low[axis] - kerf },
                             1);
      done += inlay_aabbs_first_strip (boxes + done, n_boxes - done, axis, kerf, &end);
      if (done < n_boxes || panel->high[axis] - end > sliver)
        g_array_append_vals (cuts, &(InlayPanelCut){ *panel, axis, end }, 1);
    }
}

guint
inlay_panel_cut_part_boxes (const InlayPanelCut *cut, InlayAabb *boxes, guint n_boxes)
{
  guint n_before = 0;

  for (guint i = 0; i < n_boxes; i++)
    if (boxes[i].low[cut->axis] < cut->at)
      {
        InlayAabb box = boxes[i];

        boxes[i] = boxes[n_before];
        boxes[n_before++] = box;
      }
  return n_before;
}

guint
inlay_panel_hash (gconstpointer panel)
{
  const InlayAabb *box = panel;
  guint64 hash = 0;

  for (guint axis = 0; axis < 2; axis++)
    hash = inlay_hash_mix (hash + box->low[axis] + box->high[axis] * INLAY_HASH_GOLDEN);
  return (guint) hash;
}

gboolean
inlay_panel_equal (gconstpointer one, gconstpointer other)
{
  const InlayAabb *a = one, *b = other;

  return a->low[0] == b->low[0] && a->low[1] == b->low[1] && a->high[0] == b->high[0]
         && a->high[1] == b->high[1];
}

typedef struct
{
  const InlayJob *job;
  GArray *cuts;
  /* For the axis of a panel's stage, this maps the panel to the earliest stage at which it failed.
   */
  GHashTable *failed[2];
  gsize n_visited;
} Backtracking;

typedef struct
{
  InlayAabb box;
  InlayAabb *pieces;
  guint n_pieces;
} LoadedPanel;

/* Tells whether a piece lies so near an edge that no cut can take off what is between them. */
static gboolean
has_narrow_margin (const InlayJob *job, const LoadedPanel *panel)
{
  InlayLength sliver = inlay_job_sliver (job), least = job->cutting.kerf + job->cutting.min_strip;

  for (guint i = 0; job->cutting.min_strip > 0 && i < panel->n_pieces; i++)
    for (guint axis = 0; axis < 2; axis++)
      {
        InlayLength before = panel->pieces[i].low[axis] - panel->box.low[axis];
        InlayLength after = panel->box.high[axis] - panel->pieces[i].high[axis];

        if ((before > sliver && before < least) || (after > sliver && after < least))
          return TRUE;
      }
  return FALSE;
}

static gboolean free_pieces (Backtracking *search, const LoadedPanel *panel, InlayAxis axis,
                             guint stage);

static gboolean
try_cut (Backtracking *search, const LoadedPanel *panel, const InlayPanelCut *cut, guint stage)
{
  const InlayJob *job = search->job;
  guint n_cuts = search->cuts->len;

  if (inlay_cut_find_fault (&job->cutting, &panel->box, cut->axis, cut->at) != INLAY_LIMITS_KEPT)
    return FALSE;

  guint n_before = inlay_panel_cut_part_boxes (cut, panel->pieces, panel->n_pieces);
  LoadedPanel near = { panel->box, panel->pieces, n_before };
  LoadedPanel far = { panel->box, panel->pieces + n_before, panel->n_pieces - n_before };

  search->n_visited += panel->n_pieces;
  near.box.high[cut->axis] = cut->at;
  far.box.low[cut->axis] = cut->at + job->cutting.kerf;
  if (has_narrow_margin (job, &near) || has_narrow_margin (job, &far))
    return FALSE;
  g_array_append_vals (search->cuts, cut, 1);
  if (free_pieces (search, &near, cut->axis, stage) && free_pieces (search, &far, cut->axis, stage))
    return TRUE;
  g_array_set_size (search->cuts, n_cuts);
  return FALSE;
}

/* The cut that made the panel divided `axis`, in stage number `stage`. */
static gboolean
free_pieces (Backtracking *search, const LoadedPanel *panel, InlayAxis axis, guint stage)
{
  guint max_stages = search->job->cutting.max_stages;
  guint failed_at = GPOINTER_TO_UINT (g_hash_table_lookup (search->failed[axis], &panel->box));
  g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (InlayPanelCut));
  gboolean is_free = panel->n_pieces <= 1;

  if (failed_at > 0 && (failed_at <= stage || max_stages == 0))
    return FALSE;
  for (guint turns = 0; turns < 2; turns++)
    {
      if (max_stages > 0 && stage + turns > max_stages && panel->n_pieces > 1)
        break;
      g_array_set_size (cuts, 0);
      inlay_panel_list_cuts (search->job, &panel->box, panel->pieces, panel->n_pieces, axis ^ turns,
                             cuts);
      is_free = is_free && cuts->len == 0;

      guint first = panel->n_pieces > MAX_BOXES_CUT_FROM_THE_EDGE ? cuts->len / 2 : 0;

      for (guint i = 0; i < cuts->len && search->n_visited < MAX_BOXES_VISITED; i++)
        if (try_cut (search, panel, &g_array_index (cuts, InlayPanelCut, (first + i) % cuts->len),
                     stage + turns))
          return TRUE;
    }
  if (!is_free)
    g_hash_table_insert (search->failed[axis], g_memdup2 (&panel->box, sizeof panel->box),
                         GUINT_TO_POINTER (stage));
  return is_free;
}

GArray *
inlay_sheet_find_cuts_within_limits (const InlayJob *job, const InlaySheet *sheet, InlayAxis axis)
{
  g_autoptr (GArray) boxes = inlay_sheet_boxes (job, sheet);
  g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (InlayPanelCut));
  g_autoptr (GHashTable) failed_on_x =
      g_hash_table_new_full (inlay_panel_hash, inlay_panel_equal, g_free, NULL);
  g_autoptr (GHashTable) failed_on_y = g_hash_table_new_similar (failed_on_x);
  Backtracking search = { job, cuts, { failed_on_x, failed_on_y } };
  LoadedPanel whole = { inlay_sheet_panel (job, sheet), (InlayAabb *) boxes->data, boxes->len };

  return free_pieces (&search, &whole, axis, 1) ? g_steal_pointer (&cuts) : NULL;
}
