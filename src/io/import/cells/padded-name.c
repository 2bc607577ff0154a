#include "io/import/cells/padded-name.h"

#include <string.h>

#include "io/import/table/table.h"

/* Apostrophes that are part of the name are looked through, so that such a name gets another pair
 * and wrapping can always be undone. */
static gboolean
is_padded (const char *text)
{
  gsize start = 0, end = strlen (text);

  while (end - start >= 2 && text[start] == '\'' && text[end - 1] == '\'')
    {
      start++;
      end--;
    }

  g_autofree char *inner = g_strndup (text + start, end - start);

  return inlay_table_would_trim (inner);
}

char *
inlay_name_wrap (const char *name)
{
  return is_padded (name) ? g_strconcat ("'", name, "'", NULL) : g_strdup (name);
}

char *
inlay_name_unwrap (const char *cell)
{
  if (cell[0] == '\'' && g_str_has_suffix (cell + 1, "'") && is_padded (cell))
    return g_strndup (cell + 1, strlen (cell) - 2);
  return g_strdup (cell);
}
