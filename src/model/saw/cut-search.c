/* A few recipes give the first trees. The best of them is then improved from the top down, by
 * trying each other cut that a panel allows. */

#include "model/saw/cut-search.h"

#include "model/extent.h"
#include "model/saw/cut-tree.h"
#include "model/saw/free-rects.h"

/* Trying to spare a free rectangle costs two trees; beyond the largest few it rarely succeeds. */
#define MAX_FREE_RECTS_TRIED 6
/* An everyday sheet stops improving well before this many trees. */
#define MAX_TREES_TRIED 600
/* The trees that are tried for a whole job hold about this many pieces, which takes some 30 ms. */
#define MAX_PIECES_TRIED 100000
/* Further copies of a piece mostly lie on repeated sheets, which take no more time. */
#define MAX_COPIES_COUNTED 50
/* Sums of penalties that differ by less than this are equal but for rounding. */
#define SAME_LOSS 1e-8

typedef struct
{
  gboolean starts_wrongly;
  double loss;
  double largest_offcut;
  double cut_length;
} Rating;

typedef struct
{
  const InlayJob *job;
  const InlayStock *stock;
  InlayAabb panel;
  GArray *pieces; /* InlayAabb */
  GArray *order;  /* guint */
  InlaySawingWeights weights;
  double reference_area;
  int n_trees_left;

  InlayCutTree *trial, *best;
  gboolean has_best;
  /* These belong to the best tree. */
  Rating rating;
  InlayCutRecipe recipe;
} CutSearch;

static InlayAxis
rip_axis (const InlayAabb *panel)
{
  return panel->high[0] - panel->low[0] >= panel->high[1] - panel->low[1] ? INLAY_AXIS_Y
                                                                          : INLAY_AXIS_X;
}

static guint *
room_for_order (CutSearch *search, const InlayCutTree *tree)
{
  return (guint *) g_array_set_size (search->order, 2 * tree->nodes->len + 1)->data;
}

static Rating
rate (CutSearch *search, const InlayCutTree *tree)
{
  const InlayCutNode *nodes = (const InlayCutNode *) tree->nodes->data;
  guint n_nodes = tree->nodes->len;

  return (Rating){
    .starts_wrongly = n_nodes > 0 && !inlay_cutting_may_start (&search->job->cutting, nodes->axis),
    .loss = inlay_cut_nodes_order (nodes, n_nodes, room_for_order (search, tree))
            + search->weights.penalty
                  * inlay_cut_nodes_penalty (nodes, n_nodes, rip_axis (&search->panel))
            - search->weights.offcut * tree->largest_offcut / search->reference_area,
    .largest_offcut = tree->largest_offcut,
    .cut_length = tree->cut_length,
  };
}

static gboolean
is_better (const Rating *one, const Rating *other)
{
  if (one->starts_wrongly != other->starts_wrongly)
    return other->starts_wrongly;
  if (ABS (one->loss - other->loss) > SAME_LOSS)
    return one->loss < other->loss;
  if (one->largest_offcut != other->largest_offcut)
    return one->largest_offcut > other->largest_offcut;
  return one->cut_length < other->cut_length;
}

/* Returns TRUE if the recipe gives a new best tree. */
static gboolean
try_recipe (CutSearch *search, InlayCutRecipe recipe)
{
  InlayCutTree *tree = search->trial;
  guint max_stages = search->job->cutting.max_stages;

  search->n_trees_left--;
  if (!inlay_cut_tree_build (tree, search->job, search->stock, &search->panel, search->pieces,
                             &recipe)
      || tree->breaks_limits || (max_stages > 0 && tree->n_stages > max_stages))
    return FALSE;

  Rating rating = rate (search, tree);

  if (search->has_best && !is_better (&rating, &search->rating))
    return FALSE;
  search->trial = search->best;
  search->best = tree;
  search->has_best = TRUE;
  search->rating = rating;
  search->recipe = recipe;
  return TRUE;
}

static void
try_both_axes (CutSearch *search, InlayNarrowing narrowing, const InlayAabb *spared)
{
  for (InlayAxis axis = 0; axis < 2; axis++)
    if (inlay_cutting_may_start (&search->job->cutting, axis))
      try_recipe (search, (InlayCutRecipe){ axis, narrowing, spared });
}

static void
choose (GHashTable *choices, const InlayPanelCut *cut)
{
  g_hash_table_add (choices, g_memdup2 (cut, sizeof *cut));
}

/* Follows cuts that backtracking has found. It is for a sheet on which no recipe keeps the limits.
 */
static void
try_backtracking (CutSearch *search, const InlaySheet *sheet, GHashTable *choices)
{
  for (InlayAxis axis = 0; axis < 2 && !search->has_best; axis++)
    {
      g_autoptr (GArray) cuts = inlay_cutting_may_start (&search->job->cutting, axis)
                                    ? inlay_sheet_find_cuts_within_limits (search->job, sheet, axis)
                                    : NULL;

      for (guint i = 0; cuts != NULL && i < cuts->len; i++)
        choose (choices, &g_array_index (cuts, InlayPanelCut, i));
      if (cuts != NULL)
        try_recipe (search, (InlayCutRecipe){ axis, INLAY_NARROW_NEVER, NULL, choices });
    }
}

/* Plain rounds of cuts run through waste that other cuts would leave in one piece. */
static void
try_sparing (CutSearch *search, const GArray *free_rects)
{
  InlayLeastSize least = inlay_least_offcut (&search->job->cutting);

  for (guint i = 0; i < MIN (free_rects->len, MAX_FREE_RECTS_TRIED); i++)
    {
      const InlayAabb *free_rect = &g_array_index (free_rects, InlayAabb, i);

      least.area = search->best->largest_offcut;
      if (inlay_least_size_met (&least, free_rect))
        try_both_axes (search,
                       search->recipe.narrowing == INLAY_NARROW_NEVER ? INLAY_NARROW_NEVER
                                                                      : INLAY_NARROW_STRIPS,
                       free_rect);
    }
}

/* Adds the cuts to the best recipe, and keeps them if that makes it better. */
static gboolean
try_choices (CutSearch *search, const InlayPanelCut *cuts, guint n_cuts)
{
  GHashTable *choices = search->recipe.choices;
  gpointer replaced[2] = { NULL };

  for (guint i = 0; i < n_cuts; i++)
    {
      g_hash_table_steal_extended (choices, &cuts[i], &replaced[i], NULL);
      choose (choices, &cuts[i]);
    }

  gboolean is_kept = try_recipe (search, search->recipe);

  for (guint i = 0; i < n_cuts; i++)
    if (is_kept)
      g_free (replaced[i]);
    else if (replaced[i] != NULL)
      g_hash_table_add (choices, replaced[i]);
    else
      g_hash_table_remove (choices, &cuts[i]);
  return is_kept;
}

/* Lists the best tree's boxes that lie on a panel, and returns the box around them. */
static InlayAabb
collect_boxes (const CutSearch *search, const InlayAabb *panel, GArray *boxes)
{
  InlayAabb around = *panel;

  around.high[0] = around.high[1] = G_MININT64;
  for (guint i = 0; i < search->pieces->len + (search->recipe.spared != NULL); i++)
    {
      const InlayAabb *box = &g_array_index (search->best->boxes, InlayAabb, i);

      if (box->low[0] < panel->low[0] || box->low[0] >= panel->high[0]
          || box->low[1] < panel->low[1] || box->low[1] >= panel->high[1])
        continue;
      g_array_append_vals (boxes, box, 1);
      for (guint axis = 0; axis < 2; axis++)
        around.high[axis] = MAX (around.high[axis], box->high[axis]);
    }
  return around;
}

/* Tries the other cuts of the panel that the best tree's cut crosses. */
static gboolean
improve_cut (CutSearch *search, InlayPanelCut present)
{
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayAabb));
  g_autoptr (GArray) others = g_array_new (FALSE, FALSE, sizeof (InlayPanelCut));
  InlayAabb around = collect_boxes (search, &present.panel, boxes);
  gboolean improved = FALSE;

  for (InlayAxis axis = 0; axis < 2; axis++)
    inlay_panel_list_cuts (search->job, &present.panel, (InlayAabb *) boxes->data, boxes->len, axis,
                           others);
  for (guint i = 0; i < others->len && search->n_trees_left > 0; i++)
    {
      InlayPanelCut cut = g_array_index (others, InlayPanelCut, i);
      InlayAxis across = !cut.axis;
      InlayPanelCut pair[2] = { cut, { cut.panel, across, around.high[across] } };

      if (cut.axis != present.axis || cut.at != present.at)
        improved |= try_choices (search, pair, 1);
      /* Taking the waste off one side often pays only if that of the other side follows. */
      pair[1].panel.high[cut.axis] = cut.at;
      if (boxes->len > 1 && cut.at == around.high[cut.axis]
          && cut.panel.high[across] - around.high[across] > inlay_job_sliver (search->job))
        improved |= try_choices (search, pair, 2);
    }
  return improved;
}

static void
improve (CutSearch *search)
{
  for (gboolean improved = TRUE; improved;)
    {
      improved = FALSE;
      for (guint i = 0; i < search->best->cuts->len && search->n_trees_left > 0; i++)
        improved |= improve_cut (search, g_array_index (search->best->cuts, InlayPanelCut, i));
    }
}

static int
count_trees_allowed (const InlayJob *job)
{
  guint n_pieces = 1;

  for (guint row = 0; row < job->pieces->len; row++)
    n_pieces += MIN (inlay_piece_wanted (inlay_job_piece (job, row)), MAX_COPIES_COUNTED);
  return (int) MIN (MAX_PIECES_TRIED / n_pieces, MAX_TREES_TRIED);
}

static int
compare_offcuts (gconstpointer a, gconstpointer b)
{
  return INLAY_COMPARE (inlay_rect_area (b), inlay_rect_area (a));
}

static void
write_cuts (CutSearch *search, InlaySheet *sheet)
{
  const InlayCutTree *tree = search->best;
  guint *order = room_for_order (search, tree);

  (search->n_trees_left > 0 ? inlay_cut_nodes_order_well : inlay_cut_nodes_order) (
      (const InlayCutNode *) tree->nodes->data, tree->nodes->len, order);
  inlay_sheet_forget_cuts (sheet);
  sheet->cuts = g_array_sized_new (FALSE, FALSE, sizeof (InlayCut), tree->cuts->len);
  for (guint i = 0; i < tree->cuts->len; i++)
    {
      const InlayPanelCut *cut = &g_array_index (tree->cuts, InlayPanelCut, order[i]);
      InlayCut made = { cut->axis, cut->at, cut->panel.low[!cut->axis],
                        cut->panel.high[!cut->axis] };

      g_array_append_val (sheet->cuts, made);
    }
  sheet->offcuts = g_array_copy (tree->offcuts);
  g_array_sort (sheet->offcuts, compare_offcuts);
}

static void
cut_search_clear (CutSearch *search)
{
  g_array_unref (search->pieces);
  g_array_unref (search->order);
  inlay_cut_tree_free (search->trial);
  inlay_cut_tree_free (search->best);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CutSearch, cut_search_clear)

void
inlay_sheet_search_cuts (const InlayJob *job, InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  g_autoptr (GHashTable) choices =
      g_hash_table_new_full (inlay_panel_hash, inlay_panel_equal, g_free, NULL);
  g_auto (CutSearch) search = {
    .job = job,
    .stock = stock,
    .panel = inlay_sheet_panel (job, sheet),
    .pieces = inlay_sheet_boxes (job, sheet),
    .order = g_array_new (FALSE, FALSE, sizeof (guint)),
    .weights = inlay_sawing_weights (&job->cutting),
    .trial = inlay_cut_tree_new (),
    .best = inlay_cut_tree_new (),
  };
  InlayRect whole = inlay_aabb_to_rect (&search.panel);
  InlayLeastSize least = inlay_least_offcut (&job->cutting);

  search.reference_area = MAX (inlay_stock_reference_area (job, stock), inlay_rect_area (&whole));
  search.n_trees_left =
      MIN (count_trees_allowed (job), MAX_PIECES_TRIED / (int) (search.pieces->len + 1));
  for (InlayNarrowing narrowing = 0; narrowing < INLAY_N_NARROWINGS; narrowing++)
    try_both_axes (&search, narrowing, NULL);
  if (!search.has_best && inlay_cutting_has_limits (&job->cutting))
    try_backtracking (&search, sheet, choices);
  if (!search.has_best)
    return;
  least.area = search.best->largest_offcut;

  g_autoptr (GArray) free_rects = inlay_sheet_find_free_rects (job, sheet, &least);

  try_sparing (&search, free_rects);
  if (search.recipe.choices == NULL)
    g_hash_table_remove_all (choices);
  search.recipe.choices = choices;
  improve (&search);
  write_cuts (&search, sheet);
}
