#include "io/csv-writer.h"

#include <string.h>

/* Text that already starts with apostrophes gets one more, so that the guard can be undone. */
static gboolean
needs_guard (const char *text)
{
  text += strspn (text, "' ");
  return *text != '\0' && strchr ("=+-@\t\r", *text) != NULL;
}

GString *
inlay_csv_new (void)
{
  return g_string_new ("\xEF\xBB\xBF");
}

void
inlay_csv_add_text (GString *csv, const char *text)
{
  gsize size = strlen (text);
  gboolean guarded = needs_guard (text);
  gboolean quoted = guarded || strpbrk (text, ",;|\t\"\r\n") != NULL
                    || (size > 0 && (text[0] == ' ' || text[size - 1] == ' '));

  if (quoted)
    g_string_append (csv, guarded ? "\"'" : "\"");
  for (const char *at = text; *at != '\0'; at++)
    {
      if (*at == '"')
        g_string_append_c (csv, '"');
      g_string_append_c (csv, *at);
    }
  g_string_append (csv, quoted ? "\"," : ",");
}

void
inlay_csv_add_number (GString *csv, const char *number)
{
  g_string_append (csv, number);
  g_string_append_c (csv, ',');
}

void
inlay_csv_add_count (GString *csv, guint count)
{
  g_string_append_printf (csv, "%u,", count);
}

void
inlay_csv_end_row (GString *csv)
{
  if (csv->len > 0 && csv->str[csv->len - 1] == ',')
    g_string_truncate (csv, csv->len - 1);
  g_string_append (csv, "\r\n");
}

const char *
inlay_csv_unguard (const char *field)
{
  return field[0] == '\'' && needs_guard (field) ? field + 1 : field;
}
