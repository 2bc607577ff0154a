#include "pack/common/size-index.h"

struct InlaySizeIndex
{
  /* The entries (InlayIndexedSize) are sorted by tier, width and length. */
  GArray *entries;
  guint tier_start[INLAY_N_TIERS + 1];
  gsize n_leaves;
  /* This binary tree over the entries holds the least length below each node. */
  gint64 *shortest;
};

static int
compare_entries (gconstpointer first, gconstpointer second)
{
  const InlayIndexedSize *a = first, *b = second;

  if (a->tier != b->tier)
    return a->tier < b->tier ? -1 : 1;
  if (a->size[INLAY_AXIS_Y] != b->size[INLAY_AXIS_Y])
    return a->size[INLAY_AXIS_Y] < b->size[INLAY_AXIS_Y] ? -1 : 1;
  return (a->size[INLAY_AXIS_X] > b->size[INLAY_AXIS_X])
         - (a->size[INLAY_AXIS_X] < b->size[INLAY_AXIS_X]);
}

static const InlayIndexedSize *
entry_at (const InlaySizeIndex *index, gsize position)
{
  return &g_array_index (index->entries, InlayIndexedSize, position);
}

static void
update_node (InlaySizeIndex *index, gsize node)
{
  index->shortest[node] = MIN (index->shortest[2 * node], index->shortest[2 * node + 1]);
}

InlaySizeIndex *
inlay_size_index_new (const InlayPackProblem *problem, const guint *tiers)
{
  InlaySizeIndex *index = g_new0 (InlaySizeIndex, 1);

  index->entries = g_array_new (FALSE, FALSE, sizeof (InlayIndexedSize));
  for (guint type = 0; type < problem->n_types; type++)
    for (int turned = 0; tiers[type] < INLAY_N_TIERS && turned <= problem->types[type].turns;
         turned++)
      {
        const gint64 *size = problem->types[type].size;
        InlayIndexedSize entry = { { size[turned], size[!turned] }, type, turned, tiers[type] };

        g_array_append_val (index->entries, entry);
        for (guint later = entry.tier + 1; later <= INLAY_N_TIERS; later++)
          index->tier_start[later]++;
      }
  g_array_sort (index->entries, compare_entries);

  index->n_leaves = (gsize) 1 << g_bit_storage (index->entries->len);
  index->shortest = g_new (gint64, 2 * index->n_leaves);
  for (gsize i = 0; i < index->n_leaves; i++)
    index->shortest[index->n_leaves + i] =
        i < index->entries->len ? entry_at (index, i)->size[INLAY_AXIS_X] : G_MAXINT64;
  for (gsize node = index->n_leaves - 1; node > 0; node--)
    update_node (index, node);
  return index;
}

void
inlay_size_index_free (InlaySizeIndex *index)
{
  g_array_unref (index->entries);
  g_free (index->shortest);
  g_free (index);
}

/* Returns the position after the tier's last entry that is at most `width` wide. */
static gsize
end_of_width (const InlaySizeIndex *index, guint tier, gint64 width)
{
  gsize low = index->tier_start[tier], high = index->tier_start[tier + 1];

  while (low < high)
    {
      gsize middle = (low + high) / 2;

      if (entry_at (index, middle)->size[INLAY_AXIS_Y] <= width)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

/* Returns the position after the last entry before `end` that is at most `length` long, or 0. */
static gsize
end_of_length (const InlaySizeIndex *index, gsize end, gint64 length)
{
  gsize node = index->n_leaves + end;

  /* Go up until a left sibling holds such an entry, then descend to its last one. */
  while (node > 1 && (node % 2 == 0 || index->shortest[node - 1] > length))
    node /= 2;
  if (node == 1)
    return 0;
  for (node--; node < index->n_leaves;)
    node = 2 * node + (index->shortest[2 * node + 1] <= length);
  return node - index->n_leaves + 1;
}

const InlayIndexedSize *
inlay_size_index_find (const InlaySizeIndex *index, gint64 length, gint64 width)
{
  for (guint tier = 0; tier < INLAY_N_TIERS; tier++)
    {
      gsize end = end_of_length (index, end_of_width (index, tier, width), length);

      if (end > index->tier_start[tier])
        return entry_at (index, end - 1);
    }
  return NULL;
}

void
inlay_size_index_remove (InlaySizeIndex *index, const InlayIndexedSize *entry)
{
  gsize node = index->n_leaves + (gsize) (entry - entry_at (index, 0));

  index->shortest[node] = G_MAXINT64;
  while ((node /= 2) > 0)
    update_node (index, node);
}
