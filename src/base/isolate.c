#include "base/isolate.h"

#include <string.h>

#define LEFT_TO_RIGHT_MARK 0x200e
#define LEFT_TO_RIGHT_ISOLATE 0x2066
#define FIRST_STRONG_ISOLATE 0x2068
#define POP_ISOLATE 0x2069

/* Unicode reserves these ranges for the scripts that run from right to left. */
static gboolean
is_right_to_left_letter (gunichar c)
{
  return ((c >= 0x590 && c <= 0x8ff) || (c >= 0xfb1d && c <= 0xfdff) || (c >= 0xfe70 && c <= 0xfeff)
          || (c >= 0x10800 && c <= 0x10fff) || (c >= 0x1e800 && c <= 0x1efff))
         && g_unichar_isalpha (c);
}

static gboolean
has_right_to_left_letter (const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (is_right_to_left_letter (g_utf8_get_char (text)))
      return TRUE;
  return FALSE;
}

static gboolean
is_isolate_mark (gunichar c)
{
  return c >= LEFT_TO_RIGHT_ISOLATE && c <= POP_ISOLATE;
}

/* Pango takes a line's direction from its first letter, even one inside an isolate. The mark in
 * front keeps a line that starts with a name from turning round. */
static void
open_isolate (GString *text)
{
  g_string_append_unichar (text, LEFT_TO_RIGHT_MARK);
  g_string_append_unichar (text, FIRST_STRONG_ISOLATE);
}

char *
inlay_isolate (const char *text)
{
  if (!g_utf8_validate (text, -1, NULL) || !has_right_to_left_letter (text))
    return g_strdup (text);

  GString *isolated = g_string_new (NULL);

  open_isolate (isolated);
  /* Isolates that were pasted in with the text need not be paired, and could end ours early. */
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (!is_isolate_mark (g_utf8_get_char (text)))
      g_string_append_unichar (isolated, g_utf8_get_char (text));
  g_string_append_unichar (isolated, POP_ISOLATE);
  return g_string_free (isolated, FALSE);
}

char *
inlay_strip_isolates (const char *text)
{
  GString *plain = g_string_new (NULL);

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);

      if (c != LEFT_TO_RIGHT_MARK && !is_isolate_mark (c))
        g_string_append_unichar (plain, c);
    }
  return g_string_free (plain, FALSE);
}

/* Whether an isolate is open after the first `length` characters. Ours are never nested. */
static gboolean
is_isolated_at (const char *text, glong length)
{
  gboolean isolated = FALSE;

  for (glong i = 0; i < length; i++, text = g_utf8_next_char (text))
    if (is_isolate_mark (g_utf8_get_char (text)))
      isolated = g_utf8_get_char (text) != POP_ISOLATE;
  return isolated;
}

char *
inlay_isolated_substring (const char *text, glong start, glong end)
{
  g_autofree char *middle = g_strchomp (g_utf8_substring (text, start, end));
  GString *part = g_string_new (NULL);

  if (is_isolated_at (text, start))
    open_isolate (part);
  g_string_append (part, middle);
  if (is_isolated_at (text, end))
    g_string_append_unichar (part, POP_ISOLATE);
  return g_string_free (part, FALSE);
}

char *
inlay_isolated_append (const char *text, const char *suffix)
{
  const char *end = text + strlen (text);
  const char *last = g_utf8_find_prev_char (text, end);
  const char *place = last != NULL && g_utf8_get_char (last) == POP_ISOLATE ? last : end;

  return g_string_free (g_string_insert (g_string_new (text), place - text, suffix), FALSE);
}
