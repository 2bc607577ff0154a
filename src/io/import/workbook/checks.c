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
may_be_in_list (const InlayImportState *reader, guint row)
{
  guint header = reader->header;

  if (reader->reading->rows[row].fate != INLAY_ROW_SKIPPED)
    return inlay_import_state_takes (reader, row);
  return (header == INLAY_NO_INDEX || row > header)
         && (*inlay_import_state_cell (reader, row, INLAY_ROLE_LENGTH)->text != '\0'
             || *inlay_import_state_cell (reader, row, INLAY_ROLE_SIZE)->text != '\0');
}

static void
check_row (InlayImportState *reader, guint row)
{
  gboolean taken = inlay_import_state_takes (reader, row);

  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    {
      const InlayCell *cell = inlay_import_state_cell (reader, row, role);
      guint column = reader->columns[role];

      /* Most jobs have no use for these two, so a bad one is only reported when the row is read. */
      if (role == INLAY_ROLE_VALUE || role == INLAY_ROLE_MASS)
        continue;
      if (holds_error (cell))
        {
          g_autofree char *letter = inlay_table_column_name (column);

          /* Translators: the first %s is an error such as #N/A, and %s%u is a cell such as B7. */
          inlay_import_state_refuse (
              reader, row, column,
              _ ("“%s” is a spreadsheet’s error. Mend the formula in cell %s%u, or type its value"),
              cell->text, letter, inlay_table_row (reader->table, row)->number);
        }
      else if (taken && cell->kind == INLAY_CELL_FORMULA)
        inlay_import_state_refuse (
            reader, row, column,
            _ ("This formula was saved without its result. Open the file in a spreadsheet and "
               "save it again"));
    }
}

void
inlay_import_state_check_formulas (InlayImportState *reader)
{
  for (guint row = reader->first_row; row < reader->end_row; row++)
    if (may_be_in_list (reader, row))
      check_row (reader, row);
}

static void
report_hidden_rows (InlayImportState *reader)
{
  g_autoptr (GString) numbers = g_string_new (NULL);
  guint n_hidden = 0;

  for (guint row = 0; row < reader->table->n_rows; row++)
    {
      const InlayTableRow *cells = inlay_table_row (reader->table, row);

      if (cells->hidden && reader->reading->rows[row].fate == INLAY_ROW_READ
          && ++n_hidden <= MAX_LISTED_ROWS)
        g_string_append_printf (numbers, "%s%u", n_hidden > 1 ? ", " : "", cells->number);
    }
  if (n_hidden > MAX_LISTED_ROWS)
    g_string_append (numbers, ", …");
  if (n_hidden > 0)
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        ngettext ("%u hidden row is read with the others (row %s). Delete it in "
                  "the spreadsheet if it is not wanted",
                  "%u hidden rows are read with the others (rows %s). Delete them "
                  "in the spreadsheet if they are not wanted",
                  n_hidden),
        n_hidden, numbers->str);
}

void
inlay_import_state_report_hidden (InlayImportState *reader)
{
  report_hidden_rows (reader);
  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      InlayRole role = reader->reading->roles[column];

      if (role == INLAY_ROLE_NONE || !reader->table->hidden_columns[column])
        continue;

      g_autofree char *name = inlay_import_state_name_column (reader, column);
      g_autofree char *text = g_strdup_printf (_ ("Column %s is hidden, but is read as “%s”"), name,
                                               inlay_role_title (role));

      if (role == INLAY_ROLE_NAME)
        inlay_import_state_notice (reader, "%s", text);
      else
        inlay_import_state_doubt (reader, INLAY_SETTLED_BY_COLUMNS, column, "%s", text);
    }
}
