#include "model/edit/tidy.h"

#include "base/hash.h"

/* Placements are compared as a set, so that their order may stay as the user made it. */
static guint64
placement_hash (const InlayPlacement *placement)
{
  const guint64 fields[] = { placement->piece, placement->x, placement->y,
                             (guint64) placement->angle };
  guint64 hash = 0;

  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    hash = inlay_hash_mix (hash + fields[i]);
  return hash;
}

static guint
sheet_hash (gconstpointer data)
{
  const InlaySheet *sheet = data;
  guint64 hash = sheet->stock;

  for (guint i = 0; i < sheet->placements->len; i++)
    hash += placement_hash (inlay_sheet_placement (sheet, i));
  return (guint) hash;
}

static int
compare_placements (gconstpointer one, gconstpointer other)
{
  const InlayPlacement *a = one;
  const InlayPlacement *b = other;

  if (a->x != b->x)
    return a->x < b->x ? -1 : 1;
  if (a->y != b->y)
    return a->y < b->y ? -1 : 1;
  if (a->piece != b->piece)
    return a->piece < b->piece ? -1 : 1;
  if (a->angle != b->angle)
    return a->angle < b->angle ? -1 : 1;
  return !a->mirrored - !b->mirrored;
}

static gboolean
same_in_order (const GArray *a, const GArray *b)
{
  for (guint i = 0; i < a->len; i++)
    if (compare_placements (&g_array_index (a, InlayPlacement, i),
                            &g_array_index (b, InlayPlacement, i))
        != 0)
      return FALSE;
  return TRUE;
}

static gboolean
sheet_equal (gconstpointer one, gconstpointer other)
{
  const InlaySheet *a = one;
  const InlaySheet *b = other;

  if (a->stock != b->stock || !a->pinned != !b->pinned || a->placements->len != b->placements->len
      || g_strcmp0 (a->extra, b->extra) != 0)
    return FALSE;
  if (same_in_order (a->placements, b->placements))
    return TRUE;

  g_autoptr (GArray) sorted_a = g_array_copy (a->placements);
  g_autoptr (GArray) sorted_b = g_array_copy (b->placements);

  g_array_sort (sorted_a, compare_placements);
  g_array_sort (sorted_b, compare_placements);
  return same_in_order (sorted_a, sorted_b);
}

static void
merge_sheets (InlayPlan *plan)
{
  g_autoptr (GHashTable) kept = g_hash_table_new (sheet_hash, sheet_equal);
  guint n_kept = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      InlaySheet sheet = *inlay_plan_sheet (plan, i);

      if (sheet.placements->len == 0 || sheet.count == 0)
        continue;

      InlaySheet *same = g_hash_table_lookup (kept, &sheet);

      if (same != NULL)
        {
          same->count += sheet.count;
          continue;
        }
      /* Swapping leaves the dropped sheets at the end, to be freed there. */
      *inlay_plan_sheet (plan, i) = *inlay_plan_sheet (plan, n_kept);
      *inlay_plan_sheet (plan, n_kept) = sheet;
      g_hash_table_add (kept, inlay_plan_sheet (plan, n_kept++));
    }
  g_array_set_size (plan->sheets, n_kept);
}

guint64 *
inlay_plan_count_placed (const InlayJob *job, const InlayPlan *plan)
{
  guint64 *placed = g_new0 (guint64, job->pieces->len + 1);

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      for (guint j = 0; j < sheet->placements->len; j++)
        placed[inlay_sheet_placement (sheet, j)->piece] += sheet->count;
    }
  return placed;
}

void
inlay_plan_tidy (const InlayJob *job, InlayPlan *plan)
{
  if (!inlay_job_has_pieces (job))
    return;
  merge_sheets (plan);

  g_autofree guint64 *placed = inlay_plan_count_placed (job, plan);

  g_array_set_size (plan->unplaced, 0);
  for (guint row = 0; row < job->pieces->len; row++)
    {
      guint wanted = inlay_piece_wanted (inlay_job_piece (job, row));

      if (placed[row] < wanted)
        g_array_append_vals (plan->unplaced,
                             &(InlayUnplaced){ .piece = row, .quantity = wanted - placed[row] }, 1);
    }
}
