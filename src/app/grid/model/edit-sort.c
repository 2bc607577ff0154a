/* Sorting moves the job's own rows, so that printed lists follow the grid. */

#include <math.h>

#include "app/grid/model/edit-private.h"

typedef struct
{
  guint slot;
  gboolean blank;
  char *name; /* a collation key; NULL for a number */
  double number;
} SortKey;

static void
key_clear (gpointer key)
{
  g_free (((SortKey *) key)->name);
}

static SortKey
key_of (InlayGridEdit *edit, guint index, const InlayField *field)
{
  const InlayGridSlot *slot = &g_array_index (edit->slots, InlayGridSlot, index);
  InlayValue value =
      inlay_field_read (field, edit->model->job, inlay_grid_slot_values (edit, slot));
  SortKey key = { .slot = index, .blank = inlay_field_is_blank (field, &value) };

  if (key.blank)
    return key;

  if (inlay_field_is_name (field))
    {
      g_autofree char *folded = g_utf8_casefold (value.text, -1);

      /* Puts "Shelf 2" before "Shelf 10". */
      key.name = g_utf8_collate_key_for_filename (folded, -1);
    }
  /* The members that the type does not use are zero. */
  key.number = (double) value.length + value.count + value.amount + value.flag;
  return key;
}

/* Empty cells go last either way, as in a spreadsheet. */
static int
compare_keys (gconstpointer key_a, gconstpointer key_b, gpointer descending)
{
  const SortKey *a = key_a, *b = key_b;
  int order = g_strcmp0 (a->name, b->name);

  if (a->blank || b->blank)
    return a->blank - b->blank;
  if (order == 0)
    order = (a->number > b->number) - (a->number < b->number);
  return descending != NULL ? -order : order;
}

static const char *
group_of (InlayGridEdit *edit, guint index)
{
  const InlayGridSlot *slot = &g_array_index (edit->slots, InlayGridSlot, index);

  return edit->model->spec->group (inlay_grid_slot_values (edit, slot));
}

/* A group's rows are cut in their order, so they keep it within the places that sorting gave
 * them. */
static void
keep_groups_in_order (InlayGridEdit *edit, GArray *keys)
{
  g_autoptr (GHashTable) runs =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_queue_free);

  for (guint index = 0; index < keys->len; index++)
    {
      const char *run = group_of (edit, index);

      if (*run == '\0')
        continue;
      if (!g_hash_table_contains (runs, run))
        g_hash_table_insert (runs, (gpointer) run, g_queue_new ());
      g_queue_push_tail (g_hash_table_lookup (runs, run), GUINT_TO_POINTER (index));
    }

  for (guint i = 0; i < keys->len; i++)
    {
      SortKey *key = &g_array_index (keys, SortKey, i);
      GQueue *members = g_hash_table_lookup (runs, group_of (edit, key->slot));

      if (members != NULL)
        key->slot = GPOINTER_TO_UINT (g_queue_pop_head (members));
    }
}

void
inlay_grid_edit_sort (InlayGridEdit *edit, const InlayField *field, gboolean descending)
{
  g_autoptr (GArray) keys = g_array_sized_new (FALSE, FALSE, sizeof (SortKey), edit->slots->len);

  g_array_set_clear_func (keys, key_clear);
  for (guint index = 0; index < edit->slots->len; index++)
    {
      SortKey key = key_of (edit, index, field);

      g_array_append_val (keys, key);
    }
  g_array_sort_with_data (keys, compare_keys, GINT_TO_POINTER (descending));
  if (edit->model->spec->group != NULL)
    keep_groups_in_order (edit, keys);

  for (guint place = 0; place < keys->len; place++)
    {
      guint index = g_array_index (keys, SortKey, place).slot;

      g_array_index (edit->slots, InlayGridSlot, index).place = place;
      if (index != place)
        edit->touched = edit->moved = TRUE;
    }
}
