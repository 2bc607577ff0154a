#include "base/text.h"

static gboolean
is_unwritable (gunichar character)
{
  GUnicodeType type = g_unichar_type (character);

  return type == G_UNICODE_CONTROL || type == G_UNICODE_LINE_SEPARATOR
         || type == G_UNICODE_PARAGRAPH_SEPARATOR || character == 0xfffe || character == 0xffff;
}

char *
inlay_text_on_one_line (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *line = g_string_new (NULL);
  gboolean in_run = FALSE;

  for (const char *next = valid; *next != '\0'; next = g_utf8_next_char (next))
    {
      gunichar character = g_utf8_get_char (next);
      gboolean unwritable = is_unwritable (character);

      if (!unwritable || !in_run)
        g_string_append_unichar (line, unwritable ? ' ' : character);
      in_run = unwritable;
    }
  return g_string_free (line, FALSE);
}

void
inlay_set_text (char **field, const char *text)
{
  char *copy = g_strdup (text);

  g_free (*field);
  *field = copy;
}
