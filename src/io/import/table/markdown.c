#include "io/import/table/markdown.h"

#include <string.h>

#include "io/import/table/text.h"

gboolean
inlay_text_is_markdown (const char *text)
{
  for (const char *next = NULL; *text != '\0'; text = next)
    {
      gsize size = inlay_text_line (text, &next);
      const char *dash = memchr (text, '-', size);
      const char *bar = dash != NULL ? memchr (dash, '|', size - (gsize) (dash - text)) : NULL;

      if (bar != NULL && strspn (text, "|-: \t") == size
          && memchr (bar, '-', size - (gsize) (bar - text)) != NULL)
        return TRUE;
    }
  return FALSE;
}

gboolean
inlay_row_is_rule (const InlayTable *table, guint row)
{
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    {
      const char *text = inlay_table_cell (table, row, column);

      if (text[strspn (text, "-: ")] != '\0')
        return FALSE;
    }
  return inlay_table_count_filled (table, row) > 1;
}

gboolean
inlay_row_is_above_rule (const InlayTable *table, guint row)
{
  return table->separator == '|' && row + 1 < table->n_rows
         && inlay_table_count_filled (table, row) > 1 && inlay_row_is_rule (table, row + 1)
         && inlay_table_row (table, row)->number + 1 == inlay_table_row (table, row + 1)->number;
}

gboolean
inlay_table_is_markdown (const InlayTable *table)
{
  /* Some programs leave the row above the rule empty, and put the header below it. */
  for (guint row = 0; table->separator == '|' && row < table->n_rows; row++)
    if (inlay_row_is_rule (table, row))
      return row > 0 && inlay_row_is_above_rule (table, row - 1);
  return FALSE;
}

/* Turns a formula such as "$40 \times 20\text{mm}$" into plain text, which is never longer. */
static void
strip_formula (char *text)
{
  gsize size = strlen (text);

  if (size < 3 || text[0] != '$' || text[size - 1] != '$' || strchr (text, '\\') == NULL)
    return;

  g_autoptr (GString) plain = g_string_new_len (text + 1, (gssize) size - 2);

  g_string_replace (plain, "\\times", "x", 0);
  if (g_string_replace (plain, "\\text{", " ", 0) > 0)
    g_string_replace (plain, "}", "", 0);
  g_strlcpy (text, plain->str, size);
}

void
inlay_markdown_strip_emphasis (char *text)
{
  char *to = text;

  strip_formula (text);
  for (const char *from = text; *from != '\0'; from++)
    if (from[0] == '*' && from[1] == '*')
      from++;
    else if (*from != '`' && !(from[0] == '\\' && g_ascii_ispunct (from[1])))
      *to++ = *from;
  *to = '\0';
}
