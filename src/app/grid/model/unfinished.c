/* The job holds the unfinished rows of every list. This file turns those of one list into the
 * notes that the grid shows, and the notes back into unfinished rows. */

#include <glib/gi18n.h>

#include "app/grid/model/field.h"
#include "app/grid/model/model-private.h"

G_STATIC_ASSERT (INLAY_FIELD_UNSET == INLAY_MISSING_COORDINATE);

static InlayUnfinishedKind
kind_of (InlayGridModel *self)
{
  const GArray *rows = self->spec->rows (self->job, self->owner);

  if (rows == self->job->pieces)
    return INLAY_UNFINISHED_PIECE;
  if (rows == self->job->stock)
    return INLAY_UNFINISHED_STOCK;
  return rows == self->job->region ? INLAY_UNFINISHED_CORNER : INLAY_UNFINISHED_DEFECT;
}

static gboolean
is_in_list (InlayGridModel *self, const InlayUnfinishedRow *row)
{
  return row->kind == kind_of (self)
         && (row->kind != INLAY_UNFINISHED_DEFECT || row->stock == self->owner);
}

/* Several columns can stand for one field of the file, and the one that applies to the job is
 * chosen. Returns NULL if there is none. */
static const InlayField *
find_column (InlayGridModel *self, const char *json_name)
{
  const InlayField *found = NULL;

  for (gsize i = 0; i < self->spec->n_fields; i++)
    {
      const InlayField *field = &self->spec->fields[i];
      g_autofree char *name = inlay_field_dup_json_name (field, kind_of (self));

      if (!g_str_equal (name, json_name))
        continue;
      if (inlay_field_applies (field, self->job))
        return field;
      found = field;
    }
  return found;
}

/* The reason is not saved, because it is in the user's language. Reading the text again gives it.
 * Text that has become valid since, as after a change of unit, is not taken in unasked. */
static void
add_bad_cell (InlayGridModel *self, InlayGridNote *note, gconstpointer values,
              const InlayTypedCell *cell)
{
  const InlayField *field = find_column (self, cell->field);
  g_autoptr (GError) error = NULL;

  if (field == NULL)
    return;

  gpointer scratch = inlay_grid_spec_copy_row (self->spec, values);

  inlay_field_parse (field, self->job, NULL, scratch, cell->text, &error);
  inlay_grid_note_set_bad (note, field, cell->text,
                           error != NULL ? error->message : _ ("Enter this again to use it"));
  inlay_grid_spec_free_row (self->spec, scratch);
}

/* New rows come before the row that has their number. */
static int
compare_places (gconstpointer first, gconstpointer second)
{
  const InlayGridEntry *a = first, *b = second;

  if (a->row != b->row)
    return a->row < b->row ? -1 : 1;
  return inlay_grid_entry_is_draft (b) - inlay_grid_entry_is_draft (a);
}

GArray *
inlay_grid_model_read_notes (InlayGridModel *self)
{
  GArray *notes = inlay_grid_entries_new ();
  const guint n_rows = inlay_grid_model_count_rows (self, self->job);

  for (guint i = 0; i < self->job->unfinished->len; i++)
    {
      const InlayUnfinishedRow *row = self->job->unfinished->pdata[i];

      if (!is_in_list (self, row) || (!row->is_new && row->row >= n_rows))
        continue;

      InlayGridNote *note = inlay_grid_note_new (self->spec, NULL);
      gconstpointer values = row->is_new ? (gconstpointer) &row->values
                                         : inlay_grid_model_peek_row (self, self->job, row->row);

      if (row->is_new)
        note->draft = inlay_grid_spec_copy_row (self->spec, values);
      for (guint cell = 0; cell < row->cells->len; cell++)
        add_bad_cell (self, note, values, &g_array_index (row->cells, InlayTypedCell, cell));
      if (row->is_new || inlay_grid_note_first_bad (note) != NULL)
        inlay_grid_entries_add (notes, row->row, note);
      inlay_grid_note_unref (note);
    }
  g_array_sort (notes, compare_places);
  return notes;
}

static InlayUnfinishedRow *
unfinished_row_of (InlayGridModel *self, const InlayGridEntry *entry)
{
  const InlayUnfinishedKind kind = kind_of (self);
  InlayUnfinishedRow *row = inlay_unfinished_row_new (
      kind, kind == INLAY_UNFINISHED_DEFECT ? self->owner : 0, entry->row);

  row->is_new = inlay_grid_entry_is_draft (entry);
  if (row->is_new)
    self->spec->copy (entry->note->draft, &row->values);
  for (gsize i = 0; i < self->spec->n_fields; i++)
    if (entry->note->cells[i].typed != NULL)
      {
        g_autofree char *name = inlay_field_dup_json_name (&self->spec->fields[i], kind);

        inlay_unfinished_row_add_cell (row, name, entry->note->cells[i].typed);
      }
  return row;
}

void
inlay_grid_model_write_notes (InlayGridModel *self, const GArray *entries, InlayJob *job)
{
  for (guint i = job->unfinished->len; i-- > 0;)
    if (is_in_list (self, job->unfinished->pdata[i]))
      g_ptr_array_remove_index (job->unfinished, i);

  for (guint i = 0; i < entries->len; i++)
    {
      const InlayGridEntry *entry = &g_array_index (entries, InlayGridEntry, i);

      if (entry->note != NULL)
        g_ptr_array_add (job->unfinished, unfinished_row_of (self, entry));
    }
}
