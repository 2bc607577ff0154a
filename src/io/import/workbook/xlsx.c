/* Reads Office Open XML (ECMA-376), which has a list of worksheets, their shared strings and number
 * formats, and a part for each worksheet. */

#include <string.h>

#include "io/import/workbook/package.h"

typedef struct
{
  InlayWorkbook *workbook;
  const InlayPackage *package;
  GPtrArray *paths; /* Each is the path of a worksheet's part. */
  GStringChunk *texts;
  GPtrArray *strings;  /* These are the shared strings. */
  GHashTable *formats; /* This maps a number format's id to its InlayNumberFormat. */
  GArray *styles;      /* This holds each cell style's InlayNumberFormat. */
  gboolean in_styles;

  InlayTable *sheet;
  guint number, column; /* These give the place of the cell that is being read. */
  gboolean row_hidden;
  InlayNumberFormat format;
  char type[16];
  GString *value, *formula;
  GString *collecting; /* This points to the string that takes the text now, or is NULL. */
  /* The parser is within the pronunciation of a Japanese name, which is no part of it. */
  gboolean phonetic;
} Reader;

static void
listing_started (GMarkupParseContext *context, const char *element, const char **names,
                 const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *id = inlay_xml_attribute (names, values, "id");
  const char *state = inlay_xml_attribute (names, values, "state");

  if (!inlay_xml_is (element, "sheet") || id == NULL)
    return;

  InlayTable *sheet = inlay_workbook_begin_sheet (
      reader->workbook, inlay_xml_attribute (names, values, "name"), error);
  if (sheet == NULL)
    return;
  sheet->hidden = state != NULL && strcmp (state, "visible") != 0;
  g_ptr_array_add (reader->paths, g_hash_table_lookup (reader->package->targets, id));
}

static void
style_started (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  guint id = inlay_xml_count (inlay_xml_attribute (names, values, "numFmtId"), 0);
  const char *code = inlay_xml_attribute (names, values, "formatCode");

  if (inlay_xml_is (element, "numFmt") && code != NULL && reader->styles->len == 0)
    {
      InlayNumberFormat format = inlay_number_format_from_code (code);

      g_hash_table_replace (reader->formats, GUINT_TO_POINTER (id),
                            g_memdup2 (&format, sizeof format));
    }
  else if (inlay_xml_is (element, "cellXfs"))
    reader->in_styles = TRUE;
  else if (inlay_xml_is (element, "xf") && reader->in_styles)
    {
      const InlayNumberFormat *own = g_hash_table_lookup (reader->formats, GUINT_TO_POINTER (id));
      InlayNumberFormat format = own != NULL ? *own : inlay_number_format_built_in (id);

      g_array_append_val (reader->styles, format);
    }
}

static void
style_ended (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  if (inlay_xml_is (element, "cellXfs"))
    ((Reader *) data)->in_styles = FALSE;
}

/* Reads "C12", and returns what follows it. */
static const char *
read_reference (const char *text, guint *number, guint *column)
{
  guint letters = 0;

  for (; g_ascii_isalpha (*text); text++)
    letters = MIN (letters * 26 + (guint) (g_ascii_toupper (*text) - 'A' + 1), 1U << 24);
  if (letters > 0)
    *column = letters - 1;
  *number = inlay_xml_count (text, *number);
  return text + strspn (text, "0123456789");
}

static void
begin_cell (Reader *reader, const char **names, const char **values)
{
  const char *reference = inlay_xml_attribute (names, values, "r");
  const char *type = inlay_xml_attribute (names, values, "t");
  guint style = inlay_xml_count (inlay_xml_attribute (names, values, "s"), 0);

  if (reference != NULL)
    read_reference (reference, &reader->number, &reader->column);
  g_strlcpy (reader->type, type != NULL ? type : "n", sizeof reader->type);
  reader->format = style < reader->styles->len
                       ? g_array_index (reader->styles, InlayNumberFormat, style)
                       : (InlayNumberFormat){ 0 };
  g_string_truncate (reader->value, 0);
  g_string_truncate (reader->formula, 0);
}

static void
merge_cells (Reader *reader, const char *range, GError **error)
{
  guint number = 0;
  guint column = 0;
  guint last_number = 0;
  guint last_column = 0;
  const char *rest = range != NULL ? read_reference (range, &number, &column) : "";

  if (*rest != ':')
    return;
  read_reference (rest + 1, &last_number, &last_column);
  inlay_table_fill_down (reader->sheet, number, last_number, column, error);
}

/* A row or a column is also out of sight if its `extent`, a height or a width, is zero. */
static gboolean
is_hidden (const char **names, const char **values, const char *extent)
{
  const char *hidden = inlay_xml_attribute (names, values, "hidden");
  const char *size = inlay_xml_attribute (names, values, extent);

  return g_strcmp0 (hidden, "1") == 0 || g_strcmp0 (hidden, "true") == 0
         || (size != NULL && g_ascii_strtod (size, NULL) == 0);
}

static void
hide_columns (Reader *reader, const char **names, const char **values)
{
  guint first = MAX (inlay_xml_count (inlay_xml_attribute (names, values, "min"), 1), 1);

  inlay_table_hide_columns (reader->sheet, first - 1,
                            inlay_xml_count (inlay_xml_attribute (names, values, "max"), first));
}

static void
content_started (GMarkupParseContext *context, const char *element, const char **names,
                 const char **values, gpointer data, GError **error)
{
  Reader *reader = data;

  if (inlay_xml_is (element, "c"))
    begin_cell (reader, names, values);
  else if (inlay_xml_is (element, "v") || (inlay_xml_is (element, "t") && !reader->phonetic))
    reader->collecting = reader->value;
  else if (inlay_xml_is (element, "f"))
    reader->collecting = g_string_assign (reader->formula, "=");
  else if (inlay_xml_is (element, "si"))
    g_string_truncate (reader->value, 0);
  else if (inlay_xml_is (element, "rPh"))
    reader->phonetic = TRUE;
  else if (inlay_xml_is (element, "row"))
    {
      reader->number =
          inlay_xml_count (inlay_xml_attribute (names, values, "r"), reader->number + 1);
      reader->column = 0;
      reader->row_hidden = is_hidden (names, values, "ht");
    }
  else if (inlay_xml_is (element, "col") && reader->sheet != NULL
           && is_hidden (names, values, "width"))
    hide_columns (reader, names, values);
  else if (inlay_xml_is (element, "mergeCell") && reader->sheet != NULL)
    merge_cells (reader, inlay_xml_attribute (names, values, "ref"), error);
}

/* The format spells control characters, and a real "_x", as _x000D_. None grows as UTF-8. */
static char *
unescape (char *text)
{
  char *to = text;

  for (const char *from = text; *from != '\0';)
    if (from[0] == '_' && from[1] == 'x' && g_ascii_isxdigit (from[2]) && g_ascii_isxdigit (from[3])
        && g_ascii_isxdigit (from[4]) && g_ascii_isxdigit (from[5]) && from[6] == '_')
      {
        gunichar c = (gunichar) g_ascii_strtoull (from + 2, NULL, 16);

        from += 7;
        if (c != 0 && g_unichar_validate (c))
          to += g_unichar_to_utf8 (c, to);
      }
    else
      *to++ = *from++;
  *to = '\0';
  return text;
}

static void
end_cell (Reader *reader, GError **error)
{
  InlayTable *sheet = reader->sheet;
  const char *text = unescape (reader->value->str);
  InlayCellKind kind = INLAY_CELL_TEXT;
  g_autofree char *number = NULL;
  guint index = inlay_xml_count (text, G_MAXUINT);
  gboolean shared = strcmp (reader->type, "s") == 0 && *text != '\0';

  if ((shared && index >= reader->strings->len)
      || (sheet->n_rows > 0 && reader->number < inlay_table_row (sheet, sheet->n_rows - 1)->number))
    {
      inlay_workbook_refuse_damaged (error);
      return;
    }

  if (shared)
    text = reader->strings->pdata[index];
  else if (*text == '\0' && strcmp (reader->type, "str") != 0)
    {
      text = reader->formula->str;
      kind = INLAY_CELL_FORMULA;
    }
  else if (strcmp (reader->type, "b") == 0)
    text = index == 0 ? "FALSE" : "TRUE";
  else if (strcmp (reader->type, "d") == 0)
    kind = INLAY_CELL_DATE;
  else if (strcmp (reader->type, "e") == 0)
    kind = INLAY_CELL_ERROR;
  else if (strcmp (reader->type, "n") == 0)
    text = number = inlay_number_format_apply (&reader->format, text, &kind);
  inlay_table_set (sheet, reader->number, reader->column++, text, kind, error);
  if (reader->row_hidden)
    inlay_table_hide_row (sheet, reader->number);
  g_string_truncate (reader->value, 0);
  g_string_truncate (reader->formula, 0);
}

static void
content_ended (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;

  reader->collecting = NULL;
  if (inlay_xml_is (element, "c") && reader->sheet != NULL)
    end_cell (reader, error);
  else if (inlay_xml_is (element, "rPh"))
    reader->phonetic = FALSE;
  else if (inlay_xml_is (element, "si"))
    {
      g_ptr_array_add (reader->strings,
                       g_string_chunk_insert (reader->texts, unescape (reader->value->str)));
      g_string_truncate (reader->value, 0);
    }
}

static void
content_text (GMarkupParseContext *context, const char *text, gsize size, gpointer data,
              GError **error)
{
  Reader *reader = data;

  if (reader->collecting != NULL)
    g_string_append_len (reader->collecting, text, (gssize) size);
}

static gboolean
read_parts (Reader *reader, GError **error)
{
  static const GMarkupParser listing = { listing_started };
  static const GMarkupParser styles = { style_started, style_ended };
  static const GMarkupParser content = { content_started, content_ended, content_text };
  InlayWorkbook *workbook = reader->workbook;
  const InlayPackage *package = reader->package;

  if (!inlay_workbook_parse (workbook, package->workbook, &listing, reader, error)
      || !inlay_workbook_parse (workbook, package->styles, &styles, reader, error)
      || !inlay_workbook_parse (workbook, package->shared_strings, &content, reader, error))
    return FALSE;

  for (guint i = 0; i < reader->paths->len; i++)
    {
      const char *path = reader->paths->pdata[i];

      reader->sheet = workbook->sheets->pdata[i];
      reader->number = 0;
      /* Another worksheet must not be read in place of one that is lost. An old macro sheet has no
       * path. */
      if (path != NULL && !g_hash_table_contains (workbook->parts, path))
        return inlay_workbook_refuse_damaged (error);
      if ((path != NULL && !inlay_workbook_parse (workbook, path, &content, reader, error))
          || !inlay_workbook_end_sheet (workbook, reader->sheet, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
inlay_workbook_read_xlsx (InlayWorkbook *workbook, GError **error)
{
  g_auto (InlayPackage) package = { 0 };
  g_autoptr (GHashTable) formats = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GStringChunk) texts = g_string_chunk_new (4096);
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  g_autoptr (GPtrArray) strings = g_ptr_array_new ();
  g_autoptr (GArray) styles = g_array_new (FALSE, FALSE, sizeof (InlayNumberFormat));
  g_autoptr (GString) value = g_string_new (NULL);
  g_autoptr (GString) formula = g_string_new (NULL);
  Reader reader = {
    .workbook = workbook,
    .package = &package,
    .paths = paths,
    .texts = texts,
    .strings = strings,
    .formats = formats,
    .styles = styles,
    .value = value,
    .formula = formula,
  };

  return inlay_package_read (&package, workbook, error) && read_parts (&reader, error);
}
