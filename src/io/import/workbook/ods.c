/* Reads OpenDocument spreadsheets. Every worksheet is in content.xml, where equal neighbours are
 * written once with a count. Empty ones are repeated to the sheet's far corner, so only those with
 * content are expanded. */

#include <string.h>

#include "io/import/workbook/ods-styles.h"

/* Keeps a run of spaces from unpacking to gigabytes; no name needs more. */
#define MAX_SPACES 16
/* Positions stop growing here, far past any limit, so that repeats cannot overflow them. */
#define FAR_AWAY (1U << 30)

typedef struct
{
  char *text;
  InlayCellKind kind;
  guint column, repeats, rows_spanned;
} Cell;

typedef struct
{
  guint number, last_number, column;
} Span;

typedef struct
{
  InlayWorkbook *workbook;
  InlayOdsStyles *styles;

  InlayTable *sheet;
  GArray *spans; /* Each is a Span. */
  /* This many columns have been declared. */
  guint n_columns;
  /* These serve the cells that name no style. */
  InlayNumberFormat column_formats[INLAY_TABLE_MAX_COLUMNS];
  guint group_depth;  /* This counts the groups of rows or columns that are open. */
  guint folded_depth; /* This is the depth of the outermost folded group, or 0. */

  guint number, row_repeats;
  gboolean row_hidden;
  InlayNumberFormat row_format;
  gboolean row_has_style;
  GArray *cells; /* This holds a Cell for each cell of the row that has content. */

  Cell cell; /* Its text is the stored value, if it has one. */
  InlayNumberFormat format;
  char *formula;
  GString *shown;
  guint paragraphs; /* This counts the open paragraphs. */
  guint ignoring;   /* This is the depth within a comment or a drawing. */
  gboolean in_cell;
} Reader;

static guint
advance (guint position, guint by)
{
  return (guint) MIN ((guint64) position + by, FAR_AWAY);
}

static guint
count_of (const char **names, const char **values, const char *attribute)
{
  return CLAMP (inlay_xml_count (inlay_xml_attribute (names, values, attribute), 1), 1, FAR_AWAY);
}

static void
cell_clear (gpointer cell)
{
  g_free (((Cell *) cell)->text);
}

static gboolean
is_cell (const char *element)
{
  return inlay_xml_is (element, "table-cell") || inlay_xml_is (element, "covered-table-cell");
}

static gboolean
is_group (const char *element)
{
  return inlay_xml_is (element, "table-row-group") || inlay_xml_is (element, "table-column-group");
}

/* A row or a column is hidden by hand, by a filter, or by folding its group. */
static gboolean
is_hidden (const Reader *reader, const char **names, const char **values)
{
  const char *visibility = inlay_xml_attribute (names, values, "visibility");

  return reader->folded_depth > 0 || (visibility != NULL && strcmp (visibility, "visible") != 0);
}

static InlayNumberFormat
format_of_style (const Reader *reader, const char *style)
{
  const InlayNumberFormat *format = inlay_ods_styles_format (reader->styles, style);

  return format != NULL ? *format : (InlayNumberFormat){ 0 };
}

static void
declare_columns (Reader *reader, const char **names, const char **values)
{
  InlayNumberFormat format =
      format_of_style (reader, inlay_xml_attribute (names, values, "default-cell-style-name"));
  guint first = reader->n_columns;

  reader->n_columns = advance (first, count_of (names, values, "number-columns-repeated"));
  for (guint column = first; column < MIN (reader->n_columns, INLAY_TABLE_MAX_COLUMNS); column++)
    reader->column_formats[column] = format;
  if (is_hidden (reader, names, values))
    inlay_table_hide_columns (reader->sheet, first, reader->n_columns);
}

static void
begin_row (Reader *reader, const char **names, const char **values)
{
  const char *style = inlay_xml_attribute (names, values, "default-cell-style-name");

  reader->row_repeats = count_of (names, values, "number-rows-repeated");
  reader->row_hidden = is_hidden (reader, names, values);
  reader->row_has_style = style != NULL;
  reader->row_format = format_of_style (reader, style);
  reader->cell.column = 0;
}

/* A cell that names no style has its row's, or else its column's. */
static InlayNumberFormat
format_of_cell (const Reader *reader, const char *style)
{
  if (style != NULL)
    return format_of_style (reader, style);
  if (reader->row_has_style
      || reader->cell.column >= MIN (reader->n_columns, INLAY_TABLE_MAX_COLUMNS))
    return reader->row_format;
  return reader->column_formats[reader->cell.column];
}

/* LibreOffice says so in a second value-type, of its own namespace. */
static gboolean
has_error_type (const char **names, const char **values)
{
  for (gsize i = 0; names[i] != NULL; i++)
    if (inlay_xml_is (names[i], "value-type") && strcmp (values[i], "error") == 0)
      return TRUE;
  return FALSE;
}

static void
begin_cell (Reader *reader, const char **names, const char **values)
{
  const char *type = inlay_xml_attribute (names, values, "value-type");
  const char *number = inlay_xml_attribute (names, values, "value");
  const char *truth = inlay_xml_attribute (names, values, "boolean-value");
  gboolean is_text = g_strcmp0 (type, "string") == 0;

  reader->in_cell = TRUE;
  reader->cell.repeats = count_of (names, values, "number-columns-repeated");
  reader->cell.rows_spanned = count_of (names, values, "number-rows-spanned");
  reader->cell.text = is_text ? NULL : g_strdup (truth != NULL ? truth : number);
  reader->cell.kind = number != NULL && !is_text ? INLAY_CELL_NUMBER : INLAY_CELL_TEXT;
  if (g_strcmp0 (type, "date") == 0 || g_strcmp0 (type, "time") == 0)
    reader->cell.kind = INLAY_CELL_DATE;
  else if (has_error_type (names, values))
    reader->cell.kind = INLAY_CELL_ERROR;
  reader->format = format_of_cell (reader, inlay_xml_attribute (names, values, "style-name"));
  reader->formula = type == NULL ? g_strdup (inlay_xml_attribute (names, values, "formula")) : NULL;
  g_string_truncate (reader->shown, 0);
}

static void
start_within_cell (Reader *reader, const char *element, const char **names, const char **values)
{
  if (inlay_xml_is (element, "p"))
    {
      if (reader->shown->len > 0)
        g_string_append_c (reader->shown, '\n');
      reader->paragraphs++;
    }
  else if (reader->paragraphs == 0)
    reader->ignoring = 1;
  else if (inlay_xml_is (element, "s"))
    g_string_append_printf (reader->shown, "%*s",
                            (int) MIN (count_of (names, values, "c"), MAX_SPACES), "");
  else if (inlay_xml_is (element, "tab"))
    g_string_append_c (reader->shown, '\t');
  else if (inlay_xml_is (element, "line-break"))
    g_string_append_c (reader->shown, '\n');
}

static void
begin_sheet (Reader *reader, const char **names, const char **values, GError **error)
{
  const char *style = inlay_xml_attribute (names, values, "style-name");

  reader->sheet = inlay_workbook_begin_sheet (reader->workbook,
                                              inlay_xml_attribute (names, values, "name"), error);
  reader->number = 1;
  reader->n_columns = 0;
  if (reader->sheet != NULL && style != NULL)
    reader->sheet->hidden = inlay_ods_styles_hide_sheet (reader->styles, style);
}

static void
started (GMarkupParseContext *context, const char *element, const char **names, const char **values,
         gpointer data, GError **error)
{
  Reader *reader = data;

  if (reader->ignoring > 0)
    reader->ignoring++;
  else if (reader->in_cell)
    start_within_cell (reader, element, names, values);
  else if (is_cell (element))
    begin_cell (reader, names, values);
  else if (inlay_xml_is (element, "table-row"))
    begin_row (reader, names, values);
  else if (inlay_xml_is (element, "table-column") && reader->sheet != NULL)
    declare_columns (reader, names, values);
  else if (is_group (element))
    {
      reader->group_depth++;
      if (reader->folded_depth == 0
          && g_strcmp0 (inlay_xml_attribute (names, values, "display"), "false") == 0)
        reader->folded_depth = reader->group_depth;
    }
  else if (inlay_xml_is (element, "shapes"))
    reader->ignoring = 1;
  else if (inlay_xml_is (element, "table"))
    begin_sheet (reader, names, values, error);
  else if (reader->sheet == NULL)
    inlay_ods_styles_parser.start_element (context, element, names, values, reader->styles, error);
}

/* What the cell shows makes up for a style that is missing, or that depends on the value. */
static char *
format_number (const Reader *reader, const char *stored, const char *shown, InlayCellKind *kind)
{
  InlayNumberFormat format = reader->format;
  InlayNumberFormat seen = inlay_number_format_from_shown (shown);

  format.fraction |= seen.fraction;
  if (format.unit == INLAY_NAMED_NONE)
    format.unit = seen.unit;
  return inlay_number_format_apply (&format, stored, kind);
}

static void
end_cell (Reader *reader, gboolean covered)
{
  Cell cell = reader->cell;
  g_autofree char *stored = g_steal_pointer (&reader->cell.text);
  g_autofree char *formula = g_steal_pointer (&reader->formula);
  const char *shown = g_strstrip (reader->shown->str);

  /* Some writers store a failed formula as the number 0, and only show the error. */
  if (cell.kind == INLAY_CELL_ERROR || inlay_text_is_formula_error (shown))
    {
      cell.text = g_strdup (*shown != '\0' ? shown : "#N/A");
      cell.kind = INLAY_CELL_ERROR;
    }
  else if (cell.kind == INLAY_CELL_NUMBER)
    cell.text = format_number (reader, stored, shown, &cell.kind);
  else if (formula != NULL && *shown == '\0')
    {
      cell.text = g_steal_pointer (&formula);
      cell.kind = INLAY_CELL_FORMULA;
    }
  else
    cell.text = g_strdup (stored != NULL ? stored : shown);

  /* What a merged cell covers is out of the user's sight. */
  if (*cell.text != '\0' && !covered && reader->cells->len <= INLAY_TABLE_MAX_COLUMNS)
    g_array_append_val (reader->cells, cell);
  else
    g_free (cell.text);
  reader->cell.column = advance (cell.column, cell.repeats);
  reader->in_cell = FALSE;
}

static gboolean
write_row (Reader *reader, guint number, GError **error)
{
  for (guint i = 0; i < reader->cells->len; i++)
    {
      const Cell *cell = &g_array_index (reader->cells, Cell, i);

      for (guint column = cell->column; column < cell->column + cell->repeats; column++)
        if (!inlay_table_set (reader->sheet, number, column, cell->text, cell->kind, error))
          return FALSE;
      if (cell->rows_spanned > 1 && number == reader->number)
        {
          Span span = { number, advance (number, cell->rows_spanned - 1), cell->column };

          g_array_append_val (reader->spans, span);
        }
    }
  if (reader->row_hidden)
    inlay_table_hide_row (reader->sheet, number);
  return TRUE;
}

static void
end_row (Reader *reader, GError **error)
{
  for (guint i = 0; i < reader->row_repeats && reader->cells->len > 0; i++)
    if (!write_row (reader, reader->number + i, error))
      break;
  reader->number = advance (reader->number, reader->row_repeats);
  g_array_set_size (reader->cells, 0);
}

static void
end_sheet (Reader *reader, GError **error)
{
  for (guint i = 0; i < reader->spans->len; i++)
    {
      const Span *span = &g_array_index (reader->spans, Span, i);

      if (!inlay_table_fill_down (reader->sheet, span->number, span->last_number, span->column,
                                  error))
        return;
    }
  g_array_set_size (reader->spans, 0);
  inlay_workbook_end_sheet (reader->workbook, g_steal_pointer (&reader->sheet), error);
}

static void
ended (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;

  if (reader->ignoring > 0)
    reader->ignoring--;
  else if (reader->paragraphs > 0)
    reader->paragraphs -= inlay_xml_is (element, "p") ? 1 : 0;
  else if (reader->in_cell)
    end_cell (reader, inlay_xml_is (element, "covered-table-cell"));
  else if (reader->sheet != NULL && inlay_xml_is (element, "table-row"))
    end_row (reader, error);
  else if (reader->sheet != NULL && inlay_xml_is (element, "table"))
    end_sheet (reader, error);
  else if (is_group (element))
    {
      if (reader->folded_depth == reader->group_depth)
        reader->folded_depth = 0;
      reader->group_depth--;
    }
  else if (reader->sheet == NULL)
    inlay_ods_styles_parser.end_element (context, element, reader->styles, error);
}

static void
text_found (GMarkupParseContext *context, const char *text, gsize size, gpointer data,
            GError **error)
{
  Reader *reader = data;

  if (reader->paragraphs > 0)
    g_string_append_len (reader->shown, text, (gssize) size);
  else if (reader->sheet == NULL)
    inlay_ods_styles_parser.text (context, text, size, reader->styles, error);
}

gboolean
inlay_workbook_read_ods (InlayWorkbook *workbook, GError **error)
{
  static const GMarkupParser parser = { started, ended, text_found };
  g_autoptr (InlayOdsStyles) styles = inlay_ods_styles_new ();
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (Span));
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_autoptr (GString) shown = g_string_new (NULL);
  Reader reader = {
    .workbook = workbook, .styles = styles, .spans = spans, .cells = cells, .shown = shown
  };

  g_array_set_clear_func (cells, cell_clear);
  gboolean read =
      inlay_workbook_parse (workbook, "/styles.xml", &inlay_ods_styles_parser, styles, error)
      && inlay_workbook_parse (workbook, "/content.xml", &parser, &reader, error);
  g_free (reader.formula);
  g_free (reader.cell.text);
  return read;
}
