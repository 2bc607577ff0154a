#include "model/edit/stock-supply.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "base/maxima.h"
#include "model/material/match.h"

/* This many cross-sections are enough for one sentence. */
#define MAX_NAMED_SECTIONS 6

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
  if (key.is_bar)
    copy.width = key.width;
  g_array_insert_val (job->stock, row, copy);
}

/* Lists the keys of the pieces that are cut from bars, or those of the others. */
static GArray *
list_keys (const InlayJob *job, gboolean of_bars)
{
  g_autoptr (GArray) all = inlay_job_list_piece_materials (job);
  GArray *keys = g_array_new (FALSE, FALSE, sizeof (InlayMaterialKey));

  for (guint i = 0; i < all->len; i++)
    if (!g_array_index (all, InlayMaterialKey, i).is_bar == !of_bars)
      g_array_append_val (keys, g_array_index (all, InlayMaterialKey, i));
  return keys;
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

  g_autoptr (GArray) sheet_keys = list_keys (job, FALSE);
  g_autoptr (GArray) bar_keys = list_keys (job, TRUE);

  for (guint row = 0; row < offered->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (offered, row);
      const GArray *keys = inlay_stock_form (stock) == INLAY_FORM_BAR ? bar_keys : sheet_keys;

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
  g_autoptr (GArray) keys = list_keys (job, FALSE);
  guint n_supplied = 0;
  guint first_row = 0;

  while (first_row < job->stock->len
         && inlay_stock_form (inlay_job_stock (job, first_row)) == INLAY_FORM_BAR)
    first_row++;
  if (first_row == job->stock->len || inlay_job_stock (job, first_row)->offcut)
    return 0;
  for (guint i = 0; i < keys->len && job->stock->len < INLAY_MAX_STOCK_ROWS; i++)
    {
      InlayMaterialKey key = g_array_index (keys, InlayMaterialKey, i);
      InlayStock *stock = inlay_job_stock (job, first_row);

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

static InlayMaterialKey *
dup_folded (InlayMaterialKey key)
{
  g_autofree char *folded = inlay_material_name_fold (key.name);

  key.name = folded;
  return inlay_material_key_dup (key);
}

GArray *
inlay_job_list_missing_bars (const InlayJob *job, const GPtrArray *timber)
{
  g_autoptr (GHashTable) folded_timber = inlay_material_table_new (NULL);
  g_autoptr (GHashTable) seen = inlay_material_table_new (NULL);
  GArray *keys = g_array_new (FALSE, FALSE, sizeof (InlayMaterialKey));

  for (guint i = 0; timber != NULL && i < timber->len; i++)
    g_hash_table_add (folded_timber, dup_folded (*(const InlayMaterialKey *) timber->pdata[i]));
  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);
      InlayMaterialKey key = inlay_piece_bar_key (piece);

      if (!piece->enabled || !g_hash_table_add (seen, inlay_material_key_dup (key)))
        continue;

      g_autofree InlayMaterialKey *folded = dup_folded (key);

      if ((key.width == 0 || g_hash_table_contains (folded_timber, folded))
          && !inlay_job_has_stock_of (job, key))
        g_array_append_val (keys, key);
    }
  return keys;
}

guint
inlay_job_supply_bars (InlayJob *job, const GPtrArray *timber, const InlayLength *lengths,
                       guint n_lengths)
{
  g_autoptr (GArray) keys = inlay_job_list_missing_bars (job, timber);

  for (guint i = 0; i < keys->len && job->stock->len <= INLAY_MAX_STOCK_ROWS; i++)
    for (guint k = 0; k < n_lengths; k++)
      {
        InlayMaterialKey key = g_array_index (keys, InlayMaterialKey, i);
        InlayStock *bar = inlay_job_add_stock (job, lengths[k], key.width);

        bar->is_bar = TRUE;
        inlay_stock_set_material_key (bar, key);
      }
  return keys->len;
}

static char *
describe_section (InlayMaterialKey key, InlayUnit unit)
{
  if (inlay_material_key_is_blank (key))
    return g_strdup (_ ("no material"));
  if (key.thickness == 0 && key.width == 0)
    return g_strdup (key.name);

  g_autofree char *size =
      key.thickness > 0 && key.width > 0
          ? inlay_size_format (key.thickness, key.width, unit)
          : inlay_length_format_with_unit (MAX (key.thickness, key.width), unit);

  return g_strconcat (key.name, *key.name != '\0' ? " " : "", size, NULL);
}

char *
inlay_bar_sections_describe (const GArray *keys, InlayUnit unit)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (keys->len, MAX_NAMED_SECTIONS); i++)
    {
      g_autofree char *section = describe_section (g_array_index (keys, InlayMaterialKey, i), unit);

      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", section);
    }
  if (keys->len > MAX_NAMED_SECTIONS)
    g_string_append (text, ", …");
  return g_string_free (text, FALSE);
}
