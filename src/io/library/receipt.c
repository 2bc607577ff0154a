#include "io/library/receipt.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "model/material/key.h"

/* This many hexadecimal digits are half of a SHA-256, which is as safe against chance. */
#define CUT_ID_SIZE 32

static int
compare_lines (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

/* Libraries hold fingerprints of these lines, so that of a rectangle must never change. */
static char *
describe_piece (const InlayPiece *piece)
{
  GString *line = g_string_new (NULL);

  g_string_printf (line, "%" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %u %s",
                   piece->length, piece->width, piece->thickness, piece->quantity, piece->material);
  if (inlay_piece_shape (piece) == INLAY_SHAPE_OUTLINE)
    g_string_append_printf (line, " %.0f",
                            inlay_piece_area (piece) / INLAY_MILLIMETRE / INLAY_MILLIMETRE);
  return g_string_free (line, FALSE);
}

char *
inlay_job_dup_cut_id (const InlayJob *job)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (job->pieces->len, g_free, TRUE);

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      if (inlay_piece_wanted (piece) > 0)
        g_ptr_array_add (lines, describe_piece (piece));
    }

  /* A job stays the same job when its list is sorted. */
  g_ptr_array_sort (lines, compare_lines);
  g_ptr_array_add (lines, g_strdup (job->name));

  g_autofree char *text = g_strjoinv ("\n", (char **) lines->pdata);
  char *id = g_compute_checksum_for_string (G_CHECKSUM_SHA256, text, -1);

  id[CUT_ID_SIZE] = '\0';
  return id;
}

static gboolean
find_cut (const InlayLibrary *library, const char *cut_id, guint *index)
{
  return g_ptr_array_find_with_equal_func (library->cut_ids, cut_id, g_str_equal, index);
}

gboolean
inlay_library_has_cut (const InlayLibrary *library, const char *cut_id)
{
  return find_cut (library, cut_id, NULL);
}

static gboolean
has_cut_id (gconstpointer receipt, gconstpointer cut_id)
{
  return g_str_equal (((const InlayReceipt *) receipt)->cut_id, cut_id);
}

static InlayReceipt *
copy_receipt (const InlayReceipt *receipt)
{
  InlayReceipt *copy = g_memdup2 (receipt, sizeof *receipt);

  copy->cut_id = g_strdup (receipt->cut_id);
  inlay_job_ref (copy->taken);
  inlay_job_ref (copy->added);
  return copy;
}

InlayReceipt *
inlay_library_dup_receipt (const InlayLibrary *library, const char *cut_id)
{
  guint index;

  if (!g_ptr_array_find_with_equal_func (library->receipts, cut_id, has_cut_id, &index))
    return NULL;
  return copy_receipt (library->receipts->pdata[index]);
}

static void
forget_receipt (InlayLibrary *library, const char *cut_id)
{
  guint index;

  if (g_ptr_array_find_with_equal_func (library->receipts, cut_id, has_cut_id, &index))
    g_ptr_array_remove_index (library->receipts, index);
}

static gboolean
refuse_second_cut (GError **error)
{
  return inlay_fail (error, INLAY_ERROR_INPUT,
                     _ ("This job has been marked as cut already. To cut the same pieces again, "
                        "give the job another name"));
}

/* Takes up to `wanted` sheets of an entry, and returns how many. */
static guint
take (InlayReceipt *receipt, const InlayStock *entry, guint wanted)
{
  if (entry->quantity == INLAY_UNLIMITED)
    return wanted;

  guint row = inlay_stock_find_id (receipt->taken, entry->library_id);
  guint count =
      MIN (wanted, entry->quantity
                       - (row != G_MAXUINT ? inlay_job_stock (receipt->taken, row)->quantity : 0));

  if (row != G_MAXUINT)
    inlay_job_stock (receipt->taken, row)->quantity += count;
  else if (count > 0)
    inlay_job_add_stock_copy (receipt->taken, entry)->quantity = count;
  return count;
}

/* Takes sheets from the row's own entry, and then from any that holds the same sheets. */
static void
take_sheets (InlayReceipt *receipt, const InlayJob *shelf, const InlayStock *stock, guint count)
{
  guint own = inlay_stock_find_id (shelf, stock->library_id);
  guint missing = count;

  if (own != G_MAXUINT)
    missing -= take (receipt, inlay_job_stock (shelf, own), missing);
  for (guint entry = 0; entry < shelf->stock->len && missing > 0; entry++)
    if (inlay_stock_is_same_sheet (inlay_job_stock (shelf, entry), stock))
      missing -= take (receipt, inlay_job_stock (shelf, entry), missing);
  receipt->n_taken += count - missing;
  receipt->n_foreign += missing;
}

static void
inherit_defects (InlayStock *offcut, const InlayRect *place, const InlayStock *stock)
{
  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect defect = inlay_stock_defect (stock, i);
      InlayLength x = MAX (defect.x, place->x);
      InlayLength y = MAX (defect.y, place->y);
      InlayLength length = MIN (defect.x + defect.length, place->x + place->length) - x;
      InlayLength width = MIN (defect.y + defect.width, place->y + place->width) - y;

      /* A bar may have no width, and nor then have its defects. */
      if (length >= INLAY_MIN_SIZE && width >= MIN (place->width, INLAY_MIN_SIZE))
        inlay_stock_add_defect (offcut, (InlayRect){ x - place->x, y - place->y, length, width });
    }
}

static void
add_offcut (InlayReceipt *receipt, const char *label, const InlayStock *stock,
            const InlayRect *place, guint count)
{
  InlayJob *added = receipt->added;
  InlayStock *offcut = inlay_job_add_stock (added, place->length, place->width);

  receipt->n_added += count;
  offcut->quantity = count;
  offcut->offcut = TRUE;
  offcut->is_bar = inlay_stock_form (stock) == INLAY_FORM_BAR;
  offcut->library_id = g_uuid_string_random ();
  inlay_set_text (&offcut->label, label);
  inlay_stock_set_material_key (offcut, inlay_stock_material_key (stock));
  inherit_defects (offcut, place, stock);

  for (guint row = 0;
       row + 1 < added->stock->len && row < INLAY_MAX_STOCK_ROWS && offcut->defects->len == 0;
       row++)
    {
      InlayStock *like = inlay_job_stock (added, row);

      if (like->length == offcut->length && like->width == offcut->width && like->defects->len == 0
          && inlay_material_key_equal (inlay_stock_material_key (like),
                                       inlay_stock_material_key (offcut))
          && like->quantity + count <= INLAY_MAX_SHEETS)
        {
          like->quantity += count;
          g_array_set_size (added->stock, added->stock->len - 1);
          return;
        }
    }
}

InlayReceipt *
inlay_receipt_new_empty (const char *cut_id)
{
  InlayReceipt *receipt = g_new0 (InlayReceipt, 1);

  receipt->cut_id = g_strdup (cut_id);
  receipt->taken = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  receipt->added = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  return receipt;
}

InlayReceipt *
inlay_receipt_new (const InlayLibrary *library, const InlayJob *job, const InlayPlan *plan,
                   GError **error)
{
  g_autofree char *cut_id = inlay_job_dup_cut_id (job);
  /* The label is not translated, since files never depend on the locale. */
  const char *label = *job->name != '\0' ? job->name : "Offcut";

  if (find_cut (library, cut_id, NULL) || g_strcmp0 (job->cut_id, cut_id) == 0)
    {
      refuse_second_cut (error);
      return NULL;
    }

  InlayReceipt *receipt = inlay_receipt_new_empty (cut_id);

  for (guint index = 0; index < plan->sheets->len; index++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, index);
      const InlayStock *stock = inlay_job_stock (job, sheet->stock);

      take_sheets (receipt, library->inventory, stock, sheet->count);
      for (guint i = 0; sheet->offcuts != NULL && i < sheet->offcuts->len; i++)
        add_offcut (receipt, label, stock, &g_array_index (sheet->offcuts, InlayRect, i),
                    sheet->count);
    }
  return receipt;
}

void
inlay_receipt_free (InlayReceipt *receipt)
{
  g_free (receipt->cut_id);
  inlay_job_unref (receipt->taken);
  inlay_job_unref (receipt->added);
  g_free (receipt);
}

static gboolean
check_present (const InlayJob *shelf, const InlayJob *leaving, GError **error)
{
  for (guint row = 0; row < leaving->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (leaving, row);
      guint entry = inlay_stock_find_id (shelf, stock->library_id);

      if (entry == G_MAXUINT || inlay_job_stock (shelf, entry)->quantity < stock->quantity)
        {
          g_autofree char *size =
              inlay_stock_form (stock) == INLAY_FORM_BAR
                  ? inlay_length_format_with_unit (stock->length, shelf->unit)
                  : inlay_size_format (stock->length, stock->width, shelf->unit);

          return inlay_fail (error, INLAY_ERROR_INPUT,
                             _ ("“%s” (%s) has since been used or removed from the stock library"),
                             stock->label, size);
        }
    }
  return TRUE;
}

/* A whole sheet that runs out keeps its row, to be bought again. */
static gboolean
exchange (InlayJob *shelf, const InlayJob *leaving, const InlayJob *arriving, GError **error)
{
  if (!check_present (shelf, leaving, error))
    return FALSE;
  for (guint row = 0; row < leaving->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (leaving, row);
      guint entry = inlay_stock_find_id (shelf, stock->library_id);
      InlayStock *held = inlay_job_stock (shelf, entry);

      if (held->quantity != INLAY_UNLIMITED)
        held->quantity -= stock->quantity;
      if (held->quantity == 0 && held->offcut)
        g_array_remove_index (shelf->stock, entry);
    }
  for (guint row = 0; row < arriving->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (arriving, row);
      guint entry = inlay_stock_find_id (shelf, stock->library_id);
      InlayStock *held = entry != G_MAXUINT ? inlay_job_stock (shelf, entry) : NULL;

      if (held == NULL)
        inlay_job_add_stock_copy (shelf, stock);
      else if (held->quantity != INLAY_UNLIMITED)
        held->quantity = MIN (held->quantity + stock->quantity, INLAY_MAX_SHEETS);
    }
  return TRUE;
}

gboolean
inlay_receipt_apply (InlayLibrary *library, const InlayReceipt *receipt, GError **error)
{
  if (find_cut (library, receipt->cut_id, NULL))
    return refuse_second_cut (error);
  if (!exchange (library->inventory, receipt->taken, receipt->added, error))
    return FALSE;
  g_ptr_array_add (library->cut_ids, g_strdup (receipt->cut_id));
  forget_receipt (library, receipt->cut_id);
  if (library->receipts->len == INLAY_MAX_RECEIPTS)
    g_ptr_array_remove_index (library->receipts, 0);
  g_ptr_array_add (library->receipts, copy_receipt (receipt));
  return TRUE;
}

gboolean
inlay_receipt_revoke (InlayLibrary *library, const InlayReceipt *receipt, GError **error)
{
  guint index = 0;

  /* A library that was started afresh has nothing to take back. */
  if (!find_cut (library, receipt->cut_id, &index))
    return TRUE;
  if (!exchange (library->inventory, receipt->added, receipt->taken, error))
    return FALSE;
  g_ptr_array_remove_index (library->cut_ids, index);
  forget_receipt (library, receipt->cut_id);
  return TRUE;
}
