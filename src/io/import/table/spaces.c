#include "io/import/table/spaces.h"

#include <string.h>

#include "io/import/cells/vocabulary.h"
#include "io/import/table/text.h"

/* Titles end and the header comes well within this many lines. */
#define MAX_HEADER_LINES 50

typedef struct
{
  const char *start, *end;
  glong left, right; /* These count characters from the start of the line. */
} Field;

typedef enum
{
  TOKEN_WORD,
  TOKEN_NUMBER,
  TOKEN_FRACTION,
  TOKEN_UNIT,
  TOKEN_TIMES,
  TOKEN_BRACKETED,
} Token;

static gboolean
is_gap (char c)
{
  return c == ' ' || c == '\t';
}

static Token
classify (const char *start, const char *end)
{
  g_autofree char *text = g_strndup (start, (gsize) (end - start));
  gsize digits = strspn (text, "0123456789");

  if (digits > 0 ? text[digits] == '/'
                 : g_unichar_type (g_utf8_get_char (text)) == G_UNICODE_OTHER_NUMBER)
    return TOKEN_FRACTION;
  if (digits > 0 || *text == '~' || (*text == '-' && g_ascii_isdigit (text[1])))
    return TOKEN_NUMBER;
  if (g_ascii_strcasecmp (text, "x") == 0 || strcmp (text, "×") == 0 || strcmp (text, "*") == 0)
    return TOKEN_TIMES;
  if (*text == '(' || *text == '[')
    return TOKEN_BRACKETED;
  return inlay_word_unit (text) != INLAY_NAMED_NONE ? TOKEN_UNIT : TOKEN_WORD;
}

/* In a header each word is a field; in a row, the words of a name or a measure stay together. */
static gboolean
belong_together (Token before, Token token, gboolean in_header)
{
  if (token == TOKEN_BRACKETED || token == TOKEN_UNIT)
    return TRUE;
  if (in_header)
    return FALSE;
  if (token == TOKEN_TIMES || before == TOKEN_TIMES)
    return token != TOKEN_WORD && before != TOKEN_WORD;
  return token == TOKEN_FRACTION ? before == TOKEN_NUMBER
                                 : token == TOKEN_WORD && before == TOKEN_WORD;
}

static void
split (const char *line, gsize size, char separator, GArray *fields)
{
  const char *end = line + size;
  const char *counted = line;
  gboolean in_header = strcspn (line, "0123456789\r\n") >= size;
  Token before = TOKEN_WORD;
  glong position = 0;

  g_array_set_size (fields, 0);
  for (const char *at = line; at < end && fields->len <= INLAY_TABLE_MAX_COLUMNS;)
    {
      const char *gap = at;

      while (at < end && is_gap (*at))
        at++;
      if (at == end)
        break;

      const char *closing = *at == '"' ? memchr (at + 1, '"', (gsize) (end - at - 1)) : NULL;
      Field field = { .start = at };
      gboolean joins = fields->len > 0 && at - gap == 1 && *gap == ' ';

      for (at = closing != NULL ? closing : at; at < end && !is_gap (*at);)
        at++;
      field.end = at;
      field.left = position + g_utf8_strlen (counted, field.start - counted);
      field.right = position = field.left + g_utf8_strlen (field.start, at - field.start);
      counted = at;

      if (separator == INLAY_SEPARATOR_WORDS)
        {
          Token token = classify (field.start, field.end);

          joins = fields->len > 0 && belong_together (before, token, in_header);
          before = token;
        }
      if (joins)
        {
          g_array_index (fields, Field, fields->len - 1).end = field.end;
          g_array_index (fields, Field, fields->len - 1).right = field.right;
        }
      else
        g_array_append_val (fields, field);
    }
}

/* Returns the first of the fullest lines, which shows where the columns stand. */
static GArray *
find_ruler (const char *text, char separator)
{
  GArray *ruler = g_array_new (FALSE, FALSE, sizeof (Field));
  g_autoptr (GArray) fields = g_array_new (FALSE, FALSE, sizeof (Field));
  const char *next = NULL;

  for (guint line = 0; line < MAX_HEADER_LINES && *text != '\0'; line++, text = next)
    {
      split (text, inlay_text_line (text, &next), separator, fields);
      if (fields->len > ruler->len)
        {
          g_array_set_size (ruler, 0);
          g_array_append_vals (ruler, fields->data, fields->len);
        }
    }
  return ruler;
}

/* Finds each cell's column by its place in the line, since an empty cell leaves no other trace.
 * Fails if the cells do not line up. */
static gboolean
line_up (const GArray *fields, const GArray *ruler, guint *columns)
{
  guint column = 0;

  for (guint i = 0; i < fields->len; i++)
    {
      const Field *field = &g_array_index (fields, Field, i);

      while (column < ruler->len && g_array_index (ruler, Field, column).left != field->left
             && g_array_index (ruler, Field, column).right != field->right)
        column++;
      if (column == ruler->len)
        return FALSE;
      columns[i] = column++;
    }
  return TRUE;
}

static char *
field_text (const Field *field)
{
  gsize size = (gsize) (field->end - field->start);

  if (size >= 2 && field->start[0] == '"' && field->end[-1] == '"')
    return g_strndup (field->start + 1, size - 2);
  return g_strndup (field->start, size);
}

gboolean
inlay_table_read_spaced (InlayTable *table, const char *text, guint line, GError **error)
{
  g_autoptr (GArray) ruler = find_ruler (text, table->separator);
  g_autoptr (GArray) fields = g_array_new (FALSE, FALSE, sizeof (Field));
  guint columns[INLAY_TABLE_MAX_COLUMNS + 1];

  for (const char *next = NULL; *text != '\0'; text = next, line++)
    {
      split (text, inlay_text_line (text, &next), table->separator, fields);

      gboolean lined_up = fields->len < ruler->len && line_up (fields, ruler, columns);
      for (guint i = 0; i < fields->len; i++)
        {
          g_autofree char *cell = field_text (&g_array_index (fields, Field, i));

          if (!inlay_table_set (table, line, lined_up ? columns[i] : i, cell, INLAY_CELL_TEXT,
                                error))
            return FALSE;
        }
      if (lined_up && table->n_rows > 0
          && inlay_table_row (table, table->n_rows - 1)->number == line)
        inlay_table_row (table, table->n_rows - 1)->n_fields = ruler->len;
    }
  return TRUE;
}
