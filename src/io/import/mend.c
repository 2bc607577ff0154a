#include "io/import/mend.h"

#include <glib/gi18n.h>

#include "base/error.h"

/* Returns a table of the mended row alone, whose texts are trimmed and composed as a file's are. */
static InlayTable *
build_row (const InlayTable *table, guint row, const char *const *texts, GError **error)
{
  g_autoptr (InlayTable) built = inlay_table_new ();
  guint n_texts = g_strv_length ((GStrv) texts);

  for (guint column = 0; column < table->n_columns; column++)
    if (!inlay_table_set (built, 1, column,
                          column < n_texts ? texts[column] : inlay_table_cell (table, row, column),
                          INLAY_CELL_TEXT, error))
      return NULL;
  if (built->n_rows > 0)
    return g_steal_pointer (&built);
  inlay_fail (error, INLAY_ERROR_INPUT, _ ("A row cannot be empty. Leave it out instead"));
  return NULL;
}

gboolean
inlay_table_mend_row (InlayTable *table, guint row, const char *const *texts, GError **error)
{
  g_autoptr (InlayTable) built = build_row (table, row, texts, error);

  if (built == NULL)
    return FALSE;

  InlayTableRow *mended = inlay_table_row (table, row);
  InlayCell *cells = g_new (InlayCell, built->n_columns);

  for (guint column = 0; column < built->n_columns; column++)
    {
      const char *text = inlay_table_cell (built, 0, column);

      cells[column] = *inlay_table_get (table, row, column);
      if (!g_str_equal (text, cells[column].text))
        cells[column] = (InlayCell){ .text = g_string_chunk_insert (table->texts, text),
                                     .kind = INLAY_CELL_TEXT };
    }
  g_free (mended->cells);
  mended->cells = cells;
  mended->is_unsure = FALSE;
  mended->n_cells = built->n_columns;
  mended->n_fields = MAX (mended->n_fields, mended->n_cells);
  return TRUE;
}
