#include "io/import/table/text.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "io/import/table/markdown.h"
#include "io/import/table/spaces.h"

typedef struct
{
  InlayTable *table;
  guint line;   /* This line is being fed to the parser. */
  guint number; /* The record began on this line. It is 0 between records. */
  guint column;
  gboolean is_markdown;
  GError *error;
} Reader;

gsize
inlay_text_line (const char *text, const char **next)
{
  gsize size = strcspn (text, "\r\n");

  *next = text + size + (text[size] != '\0') + (text[size] == '\r' && text[size + 1] == '\n');
  return size;
}

char
inlay_text_declared_separator (const char *text)
{
  text += *text == '"';
  if (g_ascii_strncasecmp (text, "sep=", 4) != 0 || text[4] == '"'
      || (!g_ascii_ispunct (text[4]) && text[4] != '\t'))
    return 0;
  return text[4];
}

static void
refuse_open_quote (Reader *reader)
{
  g_set_error (&reader->error, INLAY_ERROR, INLAY_ERROR_INPUT,
               _ ("Row %u opens a quotation mark and does not close it"), reader->number);
}

/* A stray quotation mark makes one field of everything up to the next one. */
static gboolean
has_swallowed_rows (const char *field, char separator)
{
  gsize size = strcspn (field, "\r\n");
  guint numbers = 0;

  if (field[size] == '\0' || strchr (field + size, '"') == NULL)
    return FALSE;
  for (gsize i = 0; i < size; i++)
    numbers += field[i] == separator && g_ascii_isdigit (field[i + 1]);
  return numbers >= 2;
}

static void
field_read (void *field, size_t size, void *data)
{
  Reader *reader = data;
  char *text = field;

  if (reader->error != NULL || size == 0)
    {
      reader->column++;
      return;
    }

  /* ="007" is how exports keep a spreadsheet from changing a value. */
  if (size >= 3 && g_str_has_prefix (text, "=\"") && strchr (text + 2, '"') == text + size - 1)
    {
      text[size - 1] = '\0';
      text += 2;
    }
  if (reader->is_markdown && reader->column > 0)
    inlay_markdown_strip_emphasis (text);
  if (has_swallowed_rows (text, reader->table->separator))
    refuse_open_quote (reader);
  else
    inlay_table_set (reader->table, reader->number, reader->column++, text, INLAY_CELL_TEXT,
                     &reader->error);
}

static void
record_read (int terminator, void *data)
{
  Reader *reader = data;
  InlayTable *table = reader->table;

  if (table->n_rows > 0 && inlay_table_row (table, table->n_rows - 1)->number == reader->number)
    inlay_table_row (table, table->n_rows - 1)->n_fields = reader->column;
  reader->number = 0;
  reader->column = 0;
}

static gboolean
read_delimited (InlayTable *table, const char *text, guint line, GError **error)
{
  Reader reader = { .table = table,
                    .line = line,
                    .is_markdown = table->separator == '|' && inlay_text_is_markdown (text) };
  struct csv_parser parser;

  /* The parser is not strict, since inch marks stand unquoted in lists that are typed by hand. */
  csv_init (&parser, CSV_APPEND_NULL | CSV_REPALL_NL);
  csv_set_delim (&parser, (unsigned char) table->separator);
  if (reader.is_markdown)
    csv_set_quote (&parser, '\0');
  csv_set_blk_size (&parser, 1 << 20);
  for (const char *next = NULL; *text != '\0' && reader.error == NULL; text = next, reader.line++)
    {
      inlay_text_line (text, &next);
      if (reader.number == 0)
        reader.number = reader.line;
      csv_parse (&parser, text, (gsize) (next - text), field_read, record_read, &reader);
    }

  csv_set_opts (&parser, CSV_APPEND_NULL | CSV_STRICT | CSV_STRICT_FINI);
  if (csv_fini (&parser, field_read, record_read, &reader) != 0 && reader.error == NULL)
    refuse_open_quote (&reader);
  csv_free (&parser);

  if (reader.error == NULL)
    return TRUE;
  g_propagate_error (error, reader.error);
  return FALSE;
}

InlayTable *
inlay_table_from_text (const char *text, char separator, GError **error)
{
  g_autoptr (InlayTable) table = inlay_table_new ();
  gboolean spaced = separator == INLAY_SEPARATOR_SPACES || separator == INLAY_SEPARATOR_WORDS;
  guint line = 1;

  table->separator = separator;
  if (inlay_text_declared_separator (text) != 0)
    {
      inlay_text_line (text, &text);
      line++;
    }
  if (!(spaced ? inlay_table_read_spaced : read_delimited) (table, text, line, error))
    return NULL;
  return g_steal_pointer (&table);
}
