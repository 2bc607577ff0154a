/* Matching rows against the search, and against those of another version of the job. */

#include "app/sidebar/grid/model-private.h"

/* Where a row's name and sizes are, which is enough to know it again. */
#define N_IDENTIFYING_FIELDS 3

static gboolean
same_value (const InlayField *field, const InlayJob *job_a, gconstpointer row_a,
            const InlayJob *job_b, gconstpointer row_b)
{
  InlayValue a = inlay_field_read (field, job_a, row_a);
  InlayValue b = inlay_field_read (field, job_b, row_b);

  if (inlay_field_is_blank (field, &a) && inlay_field_is_blank (field, &b))
    return TRUE;
  return g_str_equal (a.text, b.text) && a.length == b.length && a.count == b.count
         && a.amount == b.amount && a.flag == b.flag;
}

static gboolean
same_row (InlayGridModel *self, guint old_row, const InlayJob *job, guint new_row)
{
  for (gsize i = 0; i < MIN (self->spec->n_fields, N_IDENTIFYING_FIELDS); i++)
    if (!same_value (&self->spec->fields[i], self->job,
                     inlay_grid_model_peek_row (self, self->job, old_row), job,
                     inlay_grid_model_peek_row (self, job, new_row)))
      return FALSE;
  return TRUE;
}

/* Rows are followed if they are in the unchanged head or tail of the list. One that has been
 * changed from elsewhere has a new value to show in place of its bad cell. */
GArray *
inlay_grid_model_carry_notes (InlayGridModel *self, const InlayJob *job)
{
  g_autoptr (GArray) notes = inlay_grid_entries_noted (self->entries);
  GArray *carried = inlay_grid_entries_new ();
  guint n_old = inlay_grid_model_count_rows (self, self->job);
  guint n_new = inlay_grid_model_count_rows (self, job);
  guint head = 0, tail = 0;

  if (notes->len == 0 || self->spec->rows (job, self->owner) == NULL)
    return carried;

  while (head < MIN (n_old, n_new) && same_row (self, head, job, head))
    head++;
  while (head + tail < MIN (n_old, n_new)
         && same_row (self, n_old - 1 - tail, job, n_new - 1 - tail))
    tail++;

  for (guint i = 0; i < notes->len; i++)
    {
      const InlayGridEntry *entry = &g_array_index (notes, InlayGridEntry, i);

      if (entry->row < head
          || (n_old == n_new && !inlay_grid_entry_is_draft (entry)
              && same_row (self, entry->row, job, entry->row)))
        inlay_grid_entries_add (carried, entry->row, entry->note);
      else if (entry->row >= n_old - tail)
        inlay_grid_entries_add (carried, entry->row + n_new - n_old, entry->note);
      else if (inlay_grid_entry_is_draft (entry))
        inlay_grid_entries_add (carried, MIN (entry->row, n_new - tail), entry->note);
    }
  return carried;
}

static gboolean
has_word (InlayGridModel *self, GPtrArray *columns, gconstpointer row, const char *word)
{
  gboolean may_be_size = strpbrk (word, "0123456789") != NULL;

  for (guint i = 0; i < columns->len; i++)
    {
      const InlayField *field = g_ptr_array_index (columns, i);
      InlayValue value = inlay_field_read (field, self->job, row);
      g_autofree char *text = NULL;

      if (inlay_field_is_blank (field, &value))
        continue;
      if (inlay_field_is_name (field))
        text = g_utf8_casefold (value.text, -1);
      else if (may_be_size && inlay_field_is_length (field))
        text = inlay_field_display (field, self->job, &value);

      if (text != NULL && strstr (text, word) != NULL)
        return TRUE;
    }
  return FALSE;
}

void
inlay_grid_model_apply_search (InlayGridModel *self)
{
  g_autoptr (GPtrArray) columns =
      inlay_grid_spec_columns (self->spec, self->spec->n_views - 1, self->job);

  for (guint i = 0; i < self->entries->len; i++)
    {
      InlayGridEntry *entry = &g_array_index (self->entries, InlayGridEntry, i);

      entry->hidden = FALSE;
      for (char **word = self->words; word != NULL && *word != NULL && !entry->hidden; word++)
        entry->hidden =
            **word != '\0'
            && !has_word (self, columns, inlay_grid_model_entry_values (self, entry), *word);
    }
}
