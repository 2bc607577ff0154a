#include "model/edit/stock-supply.h"

#include "base/maxima.h"
#include "model/material/match.h"

gboolean
inlay_job_has_stock_of (const InlayJob *job, InlayMaterialKey key)
{
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_material_key_equal (key, inlay_stock_material_key (inlay_job_stock (job, row))))
      return TRUE;
  return FALSE;
}

gboolean
inlay_job_has_pieces_of (const InlayJob *job, InlayMaterialKey key)
{
  for (guint row = 0; row < job->pieces->len; row++)
    if (inlay_material_key_equal (key, inlay_piece_material_key (job, inlay_job_piece (job, row))))
      return TRUE;
  return FALSE;
}

static gboolean
names_no_material (const InlayStock *stock)
{
  return inlay_material_key_is_blank (inlay_stock_material_key (stock));
}

static void
insert_copy (InlayJob *job, guint row, const InlayStock *stock, InlayMaterialKey key)
{
  InlayStock copy;

  inlay_stock_copy (stock, &copy);
  inlay_stock_set_material_key (&copy, key);
  g_array_insert_val (job->stock, row, copy);
}

/* Inserts stock that names no material at `row`. Returns how many rows it has become. */
static guint
insert_for_each (InlayJob *job, guint row, const InlayStock *stock, const GArray *keys)
{
  guint n_rows = 0;

  if (keys->len == 0 || (keys->len > 1 && stock->quantity != INLAY_UNLIMITED))
    {
      insert_copy (job, row, stock, inlay_stock_material_key (stock));
      return 1;
    }
  /* One row over the limit is enough for the job to be refused. */
  for (; n_rows < keys->len && job->stock->len <= INLAY_MAX_STOCK_ROWS; n_rows++)
    insert_copy (job, row + n_rows, stock, g_array_index (keys, InlayMaterialKey, n_rows));
  return n_rows;
}

void
inlay_job_add_offered_stock (InlayJob *job, const InlayJob *offered, const InlayJob *before,
                             GPtrArray *notices)
{
  guint next_row = job->stock->len;

  /* Only the rows that name a material can settle which materials the pieces have. */
  for (guint row = 0; row < offered->stock->len; row++)
    if (!names_no_material (inlay_job_stock (offered, row)))
      inlay_job_add_stock_copy (job, inlay_job_stock (offered, row));
  inlay_job_match_materials (job, before, notices);

  g_autoptr (GArray) keys = inlay_job_list_piece_materials (job);

  for (guint row = 0; row < offered->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (offered, row);

      next_row += names_no_material (stock) ? insert_for_each (job, next_row, stock, keys) : 1;
    }
}

/* A new job starts with a sheet of no material, which is free to take one if no piece needs it. */
static gboolean
is_placeholder (const InlayJob *job, const InlayStock *stock)
{
  return names_no_material (stock) && stock->library_id == NULL
         && !inlay_job_has_pieces_of (job, inlay_stock_material_key (stock));
}

guint
inlay_job_supply_stock (InlayJob *job)
{
  g_autoptr (GArray) keys = inlay_job_list_piece_materials (job);
  guint n_supplied = 0;

  if (job->stock->len == 0 || inlay_job_stock (job, 0)->offcut)
    return 0;
  for (guint i = 0; i < keys->len && job->stock->len < INLAY_MAX_STOCK_ROWS; i++)
    {
      InlayMaterialKey key = g_array_index (keys, InlayMaterialKey, i);
      InlayStock *stock = inlay_job_stock (job, 0);

      if (inlay_job_has_stock_of (job, key))
        continue;
      if (!is_placeholder (job, stock))
        {
          if (job->goal != INLAY_GOAL_CHEAPEST_STOCK)
            break;

          InlayStock first = *stock;

          stock = inlay_job_add_stock (job, first.length, first.width);
          memcpy (stock->trim, first.trim, sizeof stock->trim);
        }
      inlay_stock_set_material_key (stock, key);
      n_supplied++;
    }
  return n_supplied;
}
