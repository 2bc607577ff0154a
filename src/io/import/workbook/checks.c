#include "io/import/workbook/checks.h"

#include <glib/gi18n.h>

/* A filter may hide thousands of rows, and a message lists no more than these. */
#define MAX_LISTED_ROWS 10

static gboolean
holds_error (const InlayCell *cell)
{
  return cell->kind == INLAY_CELL_ERROR || inlay_text_is_formula_error (cell->text);
}

/* An error can make a piece look like a comment or like a row without a size, so a skipped row
 * counts if it has something where the size belongs. */
static gboolean
may_be_in_list (const InlayImportState *state, guint row)
{
  guint header = state->header;

  if (state->result->rows[row].status != INLAY_ROW_SKIPPED)
    return inlay_import_state_reads_row (state, row);
  return (header == INLAY_NO_INDEX || row > header)
         && (*inlay_import_state_cell (state, row, INLAY_ROLE_LENGTH)->text != '\0'
             || *inlay_import_state_cell (state, row, INLAY_ROLE_SIZE)->text != '\0');
}

static void
check_row (InlayImportState *state, guint row)
{
  gboolean taken = inlay_import_state_reads_row (state, row);

  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    {
      const InlayCell *cell = inlay_import_state_cell (state, row, role);
      guint column = state->columns[role];

      /* Most jobs have no use for these two, so a bad one is only reported when the row is read. */
      if (role == INLAY_ROLE_VALUE || role == INLAY_ROLE_MASS)
        continue;
      if (holds_error (cell))
        {
          g_autofree char *letter = inlay_table_column_name (column);

          /* Translators: the first %s is an error such as #N/A, and %s%u is a cell such as B7. */
          inlay_import_state_refuse (
              state, row, column,
              _ ("“%s” is a spreadsheet’s error. Mend the formula in cell %s%u, or type its value"),
              cell->text, letter, inlay_table_row (state->table, row)->number);
        }
      else if (taken && cell->kind == INLAY_CELL_FORMULA)
        inlay_import_state_refuse (
            state, row, column,
            _ ("This formula was saved without its result. Open the file in a spreadsheet and "
               "save it again"));
    }
}

void
inlay_import_state_check_formulas (InlayImportState *state)
{
  for (guint row = state->first_row; row < state->end_row; row++)
    if (may_be_in_list (state, row))
      check_row (state, row);
}

static void
report_hidden_rows (InlayImportState *state)
{
  g_autoptr (GString) numbers = g_string_new (NULL);
  guint n_hidden = 0;

  for (guint row = 0; row < state->table->n_rows; row++)
    {
      const InlayTableRow *cells = inlay_table_row (state->table, row);

      if (cells->hidden && state->result->rows[row].status == INLAY_ROW_READ
          && ++n_hidden <= MAX_LISTED_ROWS)
        g_string_append_printf (numbers, "%s%u", n_hidden > 1 ? ", " : "", cells->number);
    }
  if (n_hidden > MAX_LISTED_ROWS)
    g_string_append (numbers, ", …");
  if (n_hidden > 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        ngettext ("%u hidden row is read with the others (row %s). Delete it in "
                  "the spreadsheet if it is not wanted",
                  "%u hidden rows are read with the others (rows %s). Delete them "
                  "in the spreadsheet if they are not wanted",
                  n_hidden),
        n_hidden, numbers->str);
}

void
inlay_import_state_report_hidden (InlayImportState *state)
{
  report_hidden_rows (state);
  for (guint column = 0; column < state->table->n_columns; column++)
    {
      InlayRole role = state->result->roles[column];

      if (role == INLAY_ROLE_NONE || !state->table->hidden_columns[column])
        continue;

      g_autofree char *name = inlay_import_state_name_column (state, column);
      g_autofree char *text = g_strdup_printf (_ ("Column %s is hidden, but is read as “%s”"), name,
                                               inlay_role_title (role));

      if (role == INLAY_ROLE_NAME)
        inlay_import_state_notice (state, "%s", text);
      else
        inlay_import_state_doubt (state, INLAY_SETTLED_BY_COLUMNS, column, "%s", text);
    }
}
