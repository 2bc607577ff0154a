#include "io/import/table/table.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"

static const InlayCell empty_cell = { "", INLAY_CELL_TEXT };

static void
row_clear (gpointer row)
{
  g_free (((InlayTableRow *) row)->cells);
}

InlayTable *
inlay_table_new (void)
{
  InlayTable *table = g_new0 (InlayTable, 1);

  table->rows = g_array_new (FALSE, TRUE, sizeof (InlayTableRow));
  g_array_set_clear_func (table->rows, row_clear);
  table->texts = g_string_chunk_new (4096);
  return table;
}

void
inlay_table_free (InlayTable *table)
{
  g_free (table->name);
  g_array_unref (table->rows);
  g_string_chunk_free (table->texts);
  g_free (table);
}

static gboolean
is_blank (gunichar c)
{
  /* The others are the zero-width space, the direction marks, a stray byte-order mark, and the
   * end-of-file mark of DOS. */
  return g_unichar_isspace (c) || c == 0x200B || c == 0x200E || c == 0x200F || c == 0xFEFF
         || c == 0x1A;
}

/* Returns the trimmed text's size. */
static gsize
trim (const char **text)
{
  const char *end = *text + strlen (*text);

  while (*text < end && is_blank (g_utf8_get_char (*text)))
    *text = g_utf8_next_char (*text);
  while (end > *text && is_blank (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  return (gsize) (end - *text);
}

gboolean
inlay_table_would_trim (const char *text)
{
  gsize whole = strlen (text);

  return trim (&text) != whole;
}

static void
unify_line_ends (char *text)
{
  char *to = text;

  for (const char *from = text; *from != '\0'; from++)
    if (*from != '\r')
      *to++ = *from;
    else if (from[1] != '\n')
      *to++ = '\n';
  *to = '\0';
}

/* Composing takes quadratic time on a long run of accents, and no name is this long. */
#define LONGEST_COMPOSED 1024

static const char *
keep_text (InlayTable *table, const char *text, gsize size)
{
  g_autofree char *composed = size > LONGEST_COMPOSED || g_str_is_ascii (text)
                                  ? NULL
                                  : g_utf8_normalize (text, (gssize) size, G_NORMALIZE_NFC);
  char *kept = composed != NULL ? g_string_chunk_insert (table->texts, composed)
                                : g_string_chunk_insert_len (table->texts, text, (gssize) size);

  unify_line_ends (kept);
  return kept;
}

gboolean
inlay_table_check_size (gsize n_cells, gsize n_bytes, GError **error)
{
  if (n_cells > INLAY_TABLE_MAX_CELLS)
    g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                 _ ("The file is past the limit of %u cells"), INLAY_TABLE_MAX_CELLS);
  else if (n_bytes > INLAY_TABLE_MAX_BYTES)
    g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                 _ ("The file’s content is past the limit of %u MB"), INLAY_TABLE_MAX_MEGABYTES);
  else
    return TRUE;
  return FALSE;
}

static gboolean
put (InlayTable *table, InlayTableRow *row, guint column, InlayCell cell, GError **error)
{
  table->n_cells += column < row->n_cells ? 1 : column + 1 - row->n_cells;
  table->n_bytes += strlen (cell.text);
  if (!inlay_table_check_size (table->n_cells, table->n_bytes, error))
    return FALSE;

  if (column >= row->n_cells)
    row->cells = g_renew (InlayCell, row->cells, column + 1);
  while (row->n_cells <= column)
    row->cells[row->n_cells++] = empty_cell;
  row->cells[column] = cell;
  row->n_fields = MAX (row->n_fields, row->n_cells);
  table->n_columns = MAX (table->n_columns, row->n_cells);
  return TRUE;
}

gboolean
inlay_table_set (InlayTable *table, guint number, guint column, const char *text,
                 InlayCellKind kind, GError **error)
{
  gsize whole = strlen (text);
  gsize size = trim (&text);

  /* Blanks count too, or one long blank cell could be repeated without end. */
  table->n_bytes += whole - size;
  if (size == 0)
    return inlay_table_check_size (table->n_cells, table->n_bytes, error);
  if (column >= INLAY_TABLE_MAX_COLUMNS)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                   _ ("Row %u is past the limit of %u columns"), number, INLAY_TABLE_MAX_COLUMNS);
      return FALSE;
    }

  if (table->n_rows == 0 || inlay_table_row (table, table->n_rows - 1)->number < number)
    {
      if (table->n_rows == INLAY_TABLE_MAX_ROWS)
        {
          g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                       _ ("The table is past the limit of %u rows"), INLAY_TABLE_MAX_ROWS);
          return FALSE;
        }
      g_array_set_size (table->rows, ++table->n_rows);
      inlay_table_row (table, table->n_rows - 1)->number = number;
    }
  return put (table, inlay_table_row (table, table->n_rows - 1), column,
              (InlayCell){ keep_text (table, text, size), kind }, error);
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  guint first = ((const InlayTableRow *) a)->number;
  guint second = ((const InlayTableRow *) b)->number;

  return (first > second) - (first < second);
}

gboolean
inlay_table_fill_down (InlayTable *table, guint number, guint last_number, guint column,
                       GError **error)
{
  InlayTableRow wanted = { .number = number };
  guint row = 0;

  if (!g_array_binary_search (table->rows, &wanted, compare_numbers, &row))
    return TRUE;

  InlayCell cell = *inlay_table_get (table, row, column);
  while (*cell.text != '\0' && ++row < table->n_rows
         && inlay_table_row (table, row)->number <= last_number)
    if (!put (table, inlay_table_row (table, row), column, cell, error))
      return FALSE;
  return TRUE;
}

void
inlay_table_hide_row (InlayTable *table, guint number)
{
  if (table->n_rows > 0 && inlay_table_row (table, table->n_rows - 1)->number == number)
    inlay_table_row (table, table->n_rows - 1)->hidden = TRUE;
}

void
inlay_table_hide_columns (InlayTable *table, guint first, guint end)
{
  end = MIN (end, INLAY_TABLE_MAX_COLUMNS);
  if (first < end)
    memset (table->hidden_columns + first, TRUE, end - first);
}

gboolean
inlay_text_is_formula_error (const char *text)
{
  /* A spreadsheet writes these in its own language when it saves text. */
  static const char *const errors[] = {
    "#N/A",     "#REF!",    "#VALUE!", "#DIV/0!",  "#NAME?",   "#NUM!",     "#NULL!",   "#SPILL!",
    "#CALC!",   "#ERROR!",  "#NV",     "#BEZUG!",  "#WERT!",   "#ZAHL!",    "#VALEUR!", "#NOM?",
    "#NOMBRE!", "#N/D",     "#¡REF!",  "#¡VALOR!", "#¡DIV/0!", "#¿NOMBRE?", "#VALOR!",  "#RIF!",
    "#VALORE!", "#NOME?",   "#N/B",    "#VERW!",   "#WAARDE!", "#NAAM?",    "#ADR!",    "#ARG!",
    "#Н/Д",     "#ССЫЛКА!", "#ЗНАЧ!",  "#ДЕЛ/0!",  "#ИМЯ?",    NULL
  };

  if (g_str_has_prefix (text, "Err:"))
    return g_ascii_string_to_unsigned (text + strlen ("Err:"), 10, 500, 599, NULL, NULL);
  return *text == '#' && g_strv_contains (errors, text);
}

const InlayCell *
inlay_table_get (const InlayTable *table, guint row, guint column)
{
  const InlayTableRow *cells = inlay_table_row (table, row);

  return column < cells->n_cells ? &cells->cells[column] : &empty_cell;
}

const char *
inlay_table_cell (const InlayTable *table, guint row, guint column)
{
  return inlay_table_get (table, row, column)->text;
}

guint
inlay_table_count_filled (const InlayTable *table, guint row)
{
  guint filled = 0;

  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    filled += *inlay_table_cell (table, row, column) != '\0';
  return filled;
}

char *
inlay_table_column_name (guint column)
{
  GString *name = g_string_new (NULL);

  for (guint rest = column + 1; rest > 0; rest = (rest - 1) / 26)
    g_string_prepend_c (name, (char) ('A' + (rest - 1) % 26));
  return g_string_free (name, FALSE);
}
