#include "io/import/report.h"

#include <glib/gi18n.h>

#include "model/material/key.h"
#include "text/names.h"

/* More lines or numbers than these would hide the warnings among them. */
#define MAX_NOTICES 20
#define MAX_SINGLE_SKIPS 4
#define MAX_ROW_RANGES 12

static char *
count_pieces (const InlayJob *job, GHashTable *materials)
{
  guint n_pieces = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      n_pieces += inlay_piece_wanted (piece);
      if (inlay_piece_wanted (piece) > 0)
        g_hash_table_add (materials,
                          inlay_material_key_dup (inlay_piece_material_key (job, piece)));
    }
  return g_strdup_printf (ngettext ("%u piece", "%u pieces", n_pieces), n_pieces);
}

static char *
count_stock (const InlayJob *job, GHashTable *materials)
{
  guint n_rows = job->stock->len;

  for (guint row = 0; row < n_rows; row++)
    g_hash_table_add (
        materials, inlay_material_key_dup (inlay_stock_material_key (inlay_job_stock (job, row))));
  return g_strdup_printf (ngettext ("%u row of stock", "%u rows of stock", n_rows), n_rows);
}

char *
inlay_list_summarize (const InlayJob *job, InlayListKind list)
{
  g_autoptr (GHashTable) seen = inlay_material_table_new (NULL);
  g_autofree char *amount =
      list == INLAY_LIST_PIECES ? count_pieces (job, seen) : count_stock (job, seen);
  guint n_materials = g_hash_table_size (seen);
  g_autofree char *materials =
      g_strdup_printf (ngettext ("%u material", "%u materials", n_materials), n_materials);

  /* Translators: This joins "141 pieces", "3 materials" and a unit such as "mm". */
  return g_strdup_printf (C_ ("what a list holds", "%s, %s, %s"), amount, materials,
                          inlay_unit_in_sentence (job->unit));
}

static guint
row_number (const InlayImportResult *result, const GArray *rows, guint index)
{
  return inlay_table_row (result->table, g_array_index (rows, guint, index))->number;
}

/* Returns the numbers of the rows from `index` on, such as "5–9, 14". */
static char *
describe_ranges (const InlayImportResult *result, const GArray *rows, guint index)
{
  GString *text = g_string_new (NULL);

  for (guint n_ranges = 0; index < rows->len && n_ranges < MAX_ROW_RANGES; n_ranges++)
    {
      guint first = row_number (result, rows, index++);
      guint last = first;

      for (; index < rows->len && row_number (result, rows, index) == last + 1; index++)
        last++;
      g_string_append_printf (text, "%s%u", n_ranges > 0 ? ", " : "", first);
      if (last > first)
        g_string_append_printf (text, "–%u", last);
    }
  if (index < rows->len)
    g_string_append (text, ", …");
  return g_string_free (text, FALSE);
}

static char *
describe_skips (const InlayImportResult *result, const GArray *rows)
{
  g_autofree char *first =
      inlay_import_result_describe_skip (result, g_array_index (rows, guint, 0));
  g_autofree char *others = describe_ranges (result, rows, 1);
  guint n_others = rows->len - 1;

  /* Translators: The first %s says why a row is skipped, and the second is such as "5–9, 14". */
  return g_strdup_printf (ngettext ("%s. The same goes for %u more row: %s",
                                    "%s. The same goes for %u more rows: %s", n_others),
                          first, n_others, others);
}

/* Returns a table from each reason to an array of the rows that are skipped for it. */
static GHashTable *
group_skips (const InlayImportResult *result)
{
  GHashTable *groups =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_array_unref);

  for (guint row = 0; row < result->table->n_rows; row++)
    {
      const char *reason = result->rows[row].reason;

      if (result->rows[row].status != INLAY_ROW_SKIPPED || reason == NULL)
        continue;
      if (!g_hash_table_contains (groups, reason))
        g_hash_table_insert (groups, (gpointer) reason, g_array_new (FALSE, FALSE, sizeof (guint)));
      g_array_append_val (g_hash_table_lookup (groups, reason), row);
    }
  return groups;
}

static void
add_skips (const InlayImportResult *result, GPtrArray *lines)
{
  g_autoptr (GHashTable) groups = group_skips (result);

  for (guint row = 0; row < result->table->n_rows; row++)
    {
      const char *reason = result->rows[row].reason;

      if (result->rows[row].status != INLAY_ROW_SKIPPED || reason == NULL)
        continue;

      const GArray *rows = g_hash_table_lookup (groups, reason);

      if (rows->len <= MAX_SINGLE_SKIPS)
        g_ptr_array_add (lines, inlay_import_result_describe_skip (result, row));
      else if (g_array_index (rows, guint, 0) == row)
        g_ptr_array_add (lines, describe_skips (result, rows));
    }
}

GStrv
inlay_import_result_describe (const InlayImportResult *result)
{
  GPtrArray *lines = g_ptr_array_new ();
  guint n_listed = MIN (result->notices->len, MAX_NOTICES);
  guint n_more = result->notices->len - n_listed;

  for (guint i = 0; i < n_listed; i++)
    g_ptr_array_add (lines, g_strdup (result->notices->pdata[i]));
  if (n_more > 0)
    g_ptr_array_add (lines, g_strdup_printf (ngettext ("There is %u more notice",
                                                       "There are %u more notices", n_more),
                                             n_more));
  add_skips (result, lines);
  g_ptr_array_add (lines, NULL);
  return (GStrv) g_ptr_array_free (lines, FALSE);
}

guint
inlay_import_result_count_rows (const InlayImportResult *result, InlayRowStatus status)
{
  guint count = 0;

  for (guint row = 0; row < result->table->n_rows; row++)
    count += result->rows[row].status == status;
  return count;
}

gboolean
inlay_import_result_is_usable (const InlayImportResult *result, InlayListKind list)
{
  const GArray *faults = result->faults;

  /* The faults of the whole file come first. */
  if (faults->len > 0 && g_array_index (faults, InlayFault, 0).row == INLAY_NO_INDEX)
    return FALSE;
  return (list == INLAY_LIST_PIECES ? result->job->pieces : result->job->stock)->len > 0;
}
