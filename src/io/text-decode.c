#include "io/text-decode.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "io/code-page.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* This many bytes hold a header and some rows, whose digits show that a text is UTF-16. */
#define MAX_SAMPLE_BYTES 4096

static const struct
{
  const char *mark;
  gsize size;
  const char *encoding;
} marks[] = {
  { BYTE_ORDER_MARK, 3, "UTF-8" },   { "\xFF\xFE\0\0", 4, "UTF-32LE" },
  { "\0\0\xFE\xFF", 4, "UTF-32BE" }, { "\xFF\xFE", 2, "UTF-16LE" },
  { "\xFE\xFF", 2, "UTF-16BE" },
};

static const char *
marked_encoding (const char *data, gsize size)
{
  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (size >= marks[i].size && memcmp (data, marks[i].mark, marks[i].size) == 0)
      return marks[i].encoding;
  return NULL;
}

/* Digits and separators have a zero byte in UTF-16, always on the same side. */
static const char *
unmarked_utf16 (const char *data, gsize size)
{
  gsize pairs = MIN (size, MAX_SAMPLE_BYTES) / 2;
  gsize little = 0;
  gsize big = 0;

  for (gsize i = 0; i < pairs; i++)
    {
      little += data[2 * i] != 0 && data[2 * i + 1] == 0;
      big += data[2 * i] == 0 && data[2 * i + 1] != 0;
    }
  if (MAX (little, big) < 2 || MAX (little, big) < pairs / 8
      || MIN (little, big) > MAX (little, big) / 4)
    return NULL;
  return little > big ? "UTF-16LE" : "UTF-16BE";
}

/* Tells whether the text is UTF-8 but for a few stray bytes. Any code page would garble all of it.
 */
static gboolean
is_mostly_utf8 (const char *data, gsize size)
{
  gsize good = 0;
  gsize bad = 0;

  for (const char *at = data, *end = data + size; at < end;)
    if ((guchar) *at < 0x80)
      at++;
    else if (g_unichar_validate (g_utf8_get_char_validated (at, end - at)))
      {
        good++;
        at = g_utf8_next_char (at);
      }
    else
      {
        bad++;
        at++;
      }
  return bad == 0 || good > bad;
}

static guint
line_at (const char *data, gsize offset)
{
  guint line = 1;

  for (gsize i = 0; i < offset; i++)
    line += data[i] == '\n';
  return line;
}

static char *
detect_encoding (const char *data, gsize size)
{
  const char *utf16 = unmarked_utf16 (data, size);

  if (utf16 != NULL)
    return g_strdup (utf16);
  if (is_mostly_utf8 (data, size))
    return g_strdup ("UTF-8");
  return inlay_code_page_guess (data, size);
}

static char *
convert (const char *data, gsize size, const char *encoding, GError **error)
{
  g_autoptr (GError) failure = NULL;
  gsize read = 0;
  gsize written = 0;
  g_autofree char *text =
      g_convert (data, (gssize) size, "UTF-8", encoding, &read, &written, &failure);

  if (g_error_matches (failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
    {
      g_autofree char *name = g_utf8_make_valid (encoding, -1);

      g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING, _ ("“%s” is not a known encoding"),
                   name);
      return NULL;
    }
  if (text == NULL || read < size)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_INPUT,
                   _ ("Line %u is not valid %s text. Save the file again as UTF-8, or name its "
                      "encoding"),
                   line_at (data, MIN (read, size)), encoding);
      return NULL;
    }

  while (written > 0 && text[written - 1] == '\0')
    written--;
  if (!g_utf8_validate_len (text, written, NULL))
    {
      g_set_error_literal (error, INLAY_ERROR, INLAY_ERROR_INPUT, _ ("This is not a text file"));
      return NULL;
    }
  return g_steal_pointer (&text);
}

char *
inlay_text_decode (GBytes *bytes, const char *encoding, char **used, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *name = NULL;

  if (size == 0)
    data = "";
  name = g_strdup (encoding != NULL ? encoding : marked_encoding (data, size));
  if (name == NULL)
    name = detect_encoding (data, size);

  char *text = convert (data, size, name, error);
  if (text == NULL)
    return NULL;

  /* A file that has been converted twice has two marks. */
  const char *start = text;
  while (g_str_has_prefix (start, BYTE_ORDER_MARK))
    start += strlen (BYTE_ORDER_MARK);
  memmove (text, start, strlen (start) + 1);

  if (used != NULL)
    *used = g_steal_pointer (&name);
  return text;
}
