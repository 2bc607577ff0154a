#include "io/library/library.h"

#include "base/maxima.h"
#include "io/json/job-file.h"
#include "io/library/receipt.h"
#include "model/edit/stock-supply.h"

InlayLibrary *
inlay_library_new (InlayUnit unit)
{
  InlayLibrary *library = g_new0 (InlayLibrary, 1);

  library->inventory = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  library->inventory->unit = unit;
  library->cut_ids = g_ptr_array_new_with_free_func (g_free);
  library->receipts = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_receipt_free);
  return library;
}

void
inlay_library_free (InlayLibrary *library)
{
  inlay_job_unref (library->inventory);
  g_ptr_array_unref (library->cut_ids);
  g_ptr_array_unref (library->receipts);
  g_free (library->extra);
  g_free (library);
}

guint
inlay_stock_find_id (const InlayJob *job, const char *id)
{
  for (guint row = 0; id != NULL && row < job->stock->len; row++)
    if (g_strcmp0 (inlay_job_stock (job, row)->library_id, id) == 0)
      return row;
  return G_MAXUINT;
}

/* Tells whether the row is stock as it is sold, so that any copy of it is as good as another. */
static gboolean
is_standard (const InlayStock *stock)
{
  return !stock->offcut && stock->defects->len == 0 && stock->shape == NULL;
}

gboolean
inlay_stock_is_same_sheet (const InlayStock *a, const InlayStock *b)
{
  return is_standard (a) && is_standard (b) && inlay_stock_form (a) == inlay_stock_form (b)
         && a->length == b->length && a->width == b->width && a->thickness == b->thickness
         && inlay_material_names_match (a->material, b->material);
}

void
inlay_library_assign_ids (InlayLibrary *library)
{
  for (guint row = 0; row < library->inventory->stock->len; row++)
    {
      InlayStock *stock = inlay_job_stock (library->inventory, row);

      if (inlay_stock_find_id (library->inventory, stock->library_id) != row)
        {
          g_free (stock->library_id);
          stock->library_id = g_uuid_string_random ();
        }
    }
}

static GBytes *
serialise_row (const InlayStock *stock)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock_copy (job, stock);
  return inlay_job_serialise (job, NULL);
}

static gboolean
is_unchanged (const InlayStock *before, const InlayStock *after)
{
  g_autoptr (GBytes) old_text = serialise_row (before);
  g_autoptr (GBytes) new_text = serialise_row (after);

  return g_bytes_equal (old_text, new_text);
}

/* Sheets added here and sheets cut elsewhere both count. */
static guint
merge_quantity (guint before, guint after, guint current)
{
  if (after == before)
    return current;
  if (before == INLAY_UNLIMITED || after == INLAY_UNLIMITED || current == INLAY_UNLIMITED)
    return after;
  return (guint) CLAMP ((gint64) current + after - before, 0, INLAY_MAX_SHEETS);
}

void
inlay_library_merge (InlayLibrary *library, const InlayJob *before, const InlayJob *after)
{
  const InlayJob *current = library->inventory;
  InlayJob *merged = inlay_job_copy_settings (current);

  for (guint row = 0; row < after->stock->len; row++)
    {
      const InlayStock *mine = inlay_job_stock (after, row);
      guint old_row = inlay_stock_find_id (before, mine->library_id);
      guint current_row = inlay_stock_find_id (current, mine->library_id);

      /* A duplicated row still carries the id of its original. */
      if (old_row == G_MAXUINT || inlay_stock_find_id (after, mine->library_id) != row)
        g_clear_pointer (&inlay_job_add_stock_copy (merged, mine)->library_id, g_free);
      else if (current_row != G_MAXUINT)
        {
          const InlayStock *old = inlay_job_stock (before, old_row);
          const InlayStock *theirs = inlay_job_stock (current, current_row);

          inlay_job_add_stock_copy (merged, is_unchanged (old, mine) ? theirs : mine)->quantity =
              merge_quantity (old->quantity, mine->quantity, theirs->quantity);
        }
    }
  for (guint row = 0; row < current->stock->len; row++)
    if (inlay_stock_find_id (before, inlay_job_stock (current, row)->library_id) == G_MAXUINT)
      inlay_job_add_stock_copy (merged, inlay_job_stock (current, row));

  inlay_job_unref (library->inventory);
  library->inventory = merged;
  inlay_library_assign_ids (library);
}

/* Lists the keys of the stock that the pieces could use. A bar takes all the pieces of its
 * cross-section, so it is offered only to those that are not being cut from sheets. */
static GArray *
list_wanted_keys (const InlayJob *job)
{
  GArray *keys = inlay_job_list_piece_materials (job);
  g_autoptr (GHashTable) seen = inlay_material_table_new (NULL);

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      InlayMaterialKey bar = inlay_piece_bar_key (piece);

      if (piece->enabled && g_hash_table_add (seen, inlay_material_key_dup (bar))
          && !inlay_job_has_stock_of (job, inlay_piece_material_key (job, piece)))
        g_array_append_val (keys, bar);
    }
  return keys;
}

/* The row may differ from one of the `keys` in spelling, and either may lack a thickness. */
static gboolean
is_wanted (const GArray *keys, const InlayStock *stock)
{
  InlayMaterialKey own = inlay_stock_material_key (stock);

  for (guint i = 0; stock->quantity > 0 && i < keys->len; i++)
    {
      InlayMaterialKey key = g_array_index (keys, InlayMaterialKey, i);

      if (!key.is_bar == !own.is_bar && key.width == own.width
          && (key.thickness == stock->thickness || key.thickness == 0 || stock->thickness == 0)
          && inlay_material_names_match (key.name, stock->material))
        return TRUE;
    }
  return FALSE;
}

/* Marking a job as cut takes such sheets from the library anyway. */
static gboolean
is_listed_without_limit (const InlayJob *job, const InlayStock *stock)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_available (job, inlay_job_stock (job, row)) == INLAY_UNLIMITED
        && inlay_stock_is_same_sheet (inlay_job_stock (job, row), stock))
      return TRUE;
  return FALSE;
}

/* A sheet that got a row of its own when a defect was drawn on it is still one of the library's.
 * If the row is such a sheet, this counts it off the earlier row that it came from. */
static gboolean
keep_sheet_with_defects (InlayJob *job, guint row)
{
  const InlayStock *sheet = inlay_job_stock (job, row);
  InlayStock *rest = inlay_job_stock (job, inlay_stock_find_id (job, sheet->library_id));

  if (rest == sheet || sheet->defects->len <= rest->defects->len
      || sheet->quantity > rest->quantity)
    return FALSE;
  if (rest->quantity != INLAY_UNLIMITED)
    rest->quantity -= sheet->quantity;
  return TRUE;
}

guint
inlay_library_supply_job (const InlayLibrary *library, InlayJob *job, guint *moved)
{
  const InlayJob *shelf = library->inventory;
  g_autoptr (GArray) keys = list_wanted_keys (job);
  guint n_old = job->stock->len;
  guint n_usable = 0;

  for (guint old = 0, row = 0; old < n_old; old++)
    {
      InlayStock *stock = inlay_job_stock (job, row);
      guint entry = inlay_stock_find_id (shelf, stock->library_id);

      if (entry != G_MAXUINT && keep_sheet_with_defects (job, row))
        {
          moved[old] = row++;
          continue;
        }
      if (stock->library_id != NULL
          && (entry == G_MAXUINT || inlay_job_stock (shelf, entry)->quantity == 0
              || inlay_stock_find_id (job, stock->library_id) != row))
        {
          g_array_remove_index (job->stock, row);
          moved[old] = G_MAXUINT;
          continue;
        }
      if (entry != G_MAXUINT)
        {
          inlay_stock_clear (stock);
          inlay_stock_copy (inlay_job_stock (shelf, entry), stock);
        }
      moved[old] = row++;
    }

  for (guint entry = 0; entry < shelf->stock->len; entry++)
    {
      const InlayStock *stock = inlay_job_stock (shelf, entry);

      if (!is_wanted (keys, stock))
        continue;
      if (inlay_stock_find_id (job, stock->library_id) == G_MAXUINT
          && !is_listed_without_limit (job, stock))
        {
          if (job->stock->len >= INLAY_MAX_STOCK_ROWS)
            continue;
          inlay_job_add_stock_copy (job, stock);
        }
      n_usable++;
    }
  return n_usable;
}
