/* Reads how many of a piece are wanted, from its own column, from several, or from its size. */

#include <glib/gi18n.h>

#include "io/import/lines/patterns.h"
#include "io/import/rows/bar-rows.h"
#include "io/import/rows/values.h"

static void
add_up_columns (InlayImportState *state, guint row, guint *quantity, guint *material_column)
{
  InlayNotation notation = { state->decimal, state->table->separator };
  gboolean is_given = FALSE;
  guint sum = 0;

  for (guint column = 0; column < state->table->n_columns; column++)
    {
      const InlayCell *cell = inlay_table_get (state->table, row, column);
      GError *error = NULL;
      guint count = 0;

      if (!state->counts_in[column] || cell->text[strspn (cell->text, "-–—")] == '\0')
        continue;
      if (!inlay_cell_read_count (cell, &notation, &count, &error))
        inlay_import_state_fault (state, row, column, error);
      else if (state->count_layout == INLAY_COUNT_BY_MATERIAL && count > 0 && sum > 0)
        inlay_import_state_refuse (
            state, row, column,
            _ ("The row has a quantity under several materials. Give each a row of its own"));
      else if (state->count_layout == INLAY_COUNT_BY_MATERIAL && count > 0)
        *material_column = column;
      is_given = TRUE;
      sum += count;
    }
  if (is_given)
    *quantity = sum;
  else
    inlay_import_state_refuse (state, row, INLAY_NO_INDEX, _ ("The quantity is missing"));
}

/* "1 each" beside "Top and bottom" is two pieces. */
static void
doubt_count_of_each (InlayImportState *state, guint row)
{
  const char *count = inlay_row_text (state, row, INLAY_ROLE_QUANTITY);

  if ((g_str_has_suffix (count, "each") || g_str_has_suffix (count, "ea"))
      && inlay_line_count_matches (INLAY_LINE_SEVERAL, inlay_row_text (state, row, INLAY_ROLE_NAME))
             > 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, state->columns[INLAY_ROLE_QUANTITY],
        _ ("“%s” in row %u is taken as the quantity of the whole row. If the row names several "
           "pieces, write their total"),
        count, inlay_table_row (state->table, row)->number);
}

guint
inlay_row_quantity (InlayImportState *state, guint row, guint *material_column)
{
  const char *size = inlay_row_text (state, row, INLAY_ROLE_SIZE);
  guint quantity = 1;

  *material_column = INLAY_NO_INDEX;
  if (state->count_layout != INLAY_COUNT_PLAIN)
    add_up_columns (state, row, &quantity, material_column);
  else if (inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY))
    {
      inlay_row_count (state, row, INLAY_ROLE_QUANTITY, &quantity);
      if (*inlay_row_text (state, row, INLAY_ROLE_QUANTITY) == '\0')
        inlay_import_state_notice (state, _ ("Row %u has no quantity, so it is one piece"),
                                   inlay_table_row (state->table, row)->number);
      doubt_count_of_each (state, row);
    }
  else if (inlay_size_skip_count (size, &quantity) != size)
    inlay_import_state_notice (state, _ ("The number in front of a size is its quantity"));
  else if (inlay_size_may_hold_count (size) && !inlay_row_has_length_only (state, row)
           && state->titles[state->columns[INLAY_ROLE_SIZE]].n_extents < 3)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, state->columns[INLAY_ROLE_SIZE],
        _ ("The smallest of three numbers in a size is taken as the thickness. If it is the "
           "quantity, write the size like “2 @ 600 x 400”"));
  return quantity;
}
