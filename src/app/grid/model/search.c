/* This file decides which rows the search hides. */

#include "app/grid/model/model-private.h"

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
